-module(m).
f(A, B) when A or B -> {A and B, A andalso B, A xor B}.
%%             ^^^^ warning: obsolete-bool-op
%%                        ^^^^^ warning: obsolete-bool-op
%%% === the fix keeps the grouping
-module(m).
f(A, B) -> {A and B or B, A and B == B, (A or B) and B, A andalso A or B}.
%%            ^^^^^ warning: obsolete-bool-op
%%                  ^^^^ warning: obsolete-bool-op
%%                          ^^^^^ warning: obsolete-bool-op
%%                                         ^^^^ warning: obsolete-bool-op
%%                                               ^^^^^ warning: obsolete-bool-op
%%                                                                  ^^^^ warning: obsolete-bool-op
%%% --- fixed unsafe
-module(m).
f(A, B) -> {(A andalso B) orelse B, (A andalso B) == B, (A orelse B) andalso B, A andalso (A orelse B)}.
