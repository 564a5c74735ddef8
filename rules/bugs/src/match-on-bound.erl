-module(m).
-define(SAME(A, B), A = B).
f(State, Ref = {_, _}) ->
    State = g(),
%%  ^^^^^ warning: bugs/match-on-bound
    {ok, Ref} = g(),
    New = g(),
    _ = g(),
    ?SAME(New, g()).
