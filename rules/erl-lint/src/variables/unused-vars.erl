%%% === patterns of every kind
-module(m).
head(Request, _Ignored, State) -> State.
equal(X, X) -> ok.
branches(X) -> case X of {a, Y} -> Y; {b, Y} -> ok end.
closure(L) -> [fun(Argument) -> ok end || Element <- L].
%%% === switched off in the file
-module(m).
-compile(nowarn_unused_vars).
head(Request) -> ok.
