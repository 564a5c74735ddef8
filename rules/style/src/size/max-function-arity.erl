%%% options: { "max": 1, "maxLocal": 2 }
-export([f/1, f/2]).
f(_) -> ok.
f(_, _) -> ok.
%% @1 warning: style/max-function-arity
g(_, _) -> ok.
g(_, _, _) -> ok.
%% @1 warning: style/max-function-arity
