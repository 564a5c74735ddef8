%%% options: { "max": 2 }
%%% === clauses and short circuits
f(a) -> a; f(X) -> X orelse X.
%% @1 warning: style/max-complexity
g(X) -> case X of a -> 1; b -> 2; c -> 3 end.
%% @1 warning: style/max-complexity
h(X) -> try X of a -> 1; b -> 2 catch a -> 3 end.
%%% === Elvis does not count the clauses of a case
%%% options: { "max": 2, "likeElvis": true }
g(X) -> case X of a -> 1; b -> 2; c -> 3 end.
