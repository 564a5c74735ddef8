f(X) ->
    case X of
%%  ^^^^ warning: style/no-single-clause-case
        {ok, V} -> V
    end.
g(X) -> case X of V when V > 0 -> V end.
%%      ^^^^ warning: style/no-single-clause-case
h(X) -> case X of a -> 1; b -> 2 end.
%%% --- fixed unsafe
f(X) ->
    {ok, V} = X,
    V.
g(X) -> case X of V when V > 0 -> V end.
h(X) -> case X of a -> 1; b -> 2 end.
