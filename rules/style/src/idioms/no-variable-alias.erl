%%% === a second name
f(X) ->
    Y = X,
%%  ^^^^^ warning: style/no-variable-alias
    {Y, g(Y)}.
%%% --- fixed unsafe
f(X) ->
    {X, g(X)}.

%%% === the first name is hidden where the second is used
f(X) -> Y = X, fun(X) -> {X, Y} end.
%%      ^^^^^ warning: style/no-variable-alias
%%% --- unchanged

%%% === a comparison, a name for several branches, a pattern
f(X, Y) -> Y = X, Y.
g(X, Z) -> case X of 0 -> Y = Z, ok; _ -> Y = X, ok end, Y.
h(X = Y) -> _ = X, Y.

%%% === a macro that comes to its argument
-define(TRACED(Value), Value).
f(X) -> Y = ?TRACED(X), Y.
