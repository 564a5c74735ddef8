%%% === calls, funs and imports
-module(m).
-import(other, [min/2]).
%% @2 warning: bif-clash
-compile({no_auto_import, [floor/1]}).
max(A, _) -> A.
floor(A) -> A.
f() -> {max(1, 2), erlang:max(1, 2), floor(1), fun max/2}.
%%      ^^^^^^^^^ warning: bif-clash
%%                                             ^^^^^^^^^ warning: bif-clash
%%% === the fix
-module(m).
max(A, B) -> max(B, A), max(A, B).
%%           ^^^^^^^^^ warning: bif-clash
%%                      ^^^^^^^^^ warning: bif-clash
%%% --- fixed unsafe
-module(m).
-compile({no_auto_import, [max/2]}).
max(A, B) -> max(B, A), max(A, B).
%%% === from OTP 28 the oldest BIFs are like the others
%%% otp: 28
-module(m).
size(_) -> 0.
f() -> size({}).
%%     ^^^^^^^^ warning: bif-clash
