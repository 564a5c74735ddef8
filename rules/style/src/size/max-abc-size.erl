%%% options: { "max": 2 }
%%% === each kind counts, but not in a fun
f(X) -> A = g(X), A > 0 andalso g(A).
%% @1 warning: style/max-abc-size
g(X) -> fun() -> f(f(f(X))) end.
h(X) -> #{a => f(f(f(X)))}.
%% @1 warning: style/max-abc-size
%%% === Elvis does not look into fields
%%% options: { "max": 2, "likeElvis": true }
h(X) -> #{a => f(f(f(X)))}.
