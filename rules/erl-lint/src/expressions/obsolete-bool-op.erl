-module(m).
f(A, B) when A or B -> {A and B, A andalso B, A xor B}.
%%             ^^^^ warning: obsolete-bool-op
%%                        ^^^^^ warning: obsolete-bool-op
