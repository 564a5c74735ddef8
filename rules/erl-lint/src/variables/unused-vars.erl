%%% === patterns of every kind
-module(m).
head(Request, _Ignored, State) -> State.
%%   ^^^^^^^ warning: unused-vars
equal(X, X) -> ok.
branches(X) -> case X of {a, Y} -> Y; {b, Y} -> ok end.
%%                                        ^ warning: unused-vars
closure(L) -> [fun(Argument) -> ok end || Element <- L].
%%                 ^^^^^^^^ warning: unused-vars
%%                                        ^^^^^^^ warning: unused-vars
%%% === switched off in the file
-module(m).
-compile(nowarn_unused_vars).
head(Request) -> ok.
