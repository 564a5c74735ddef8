%%% === the order of key and value may matter
f(L) -> maps:from_list([{K, value(K)} || K <- L, K > 0]).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/map-from-comprehension
g(L) -> maps:from_list([{key(X), value(X)} || X <- L]).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/map-from-comprehension
%%% --- fixed
f(L) -> #{K => value(K) || K <- L, K > 0}.
g(L) -> maps:from_list([{key(X), value(X)} || X <- L]).

%%% === no pair is written
f(L) -> maps:from_list([pair(X) || X <- L]).

%%% === no map comprehensions yet
%%% otp: 25
f(L) -> maps:from_list([{K, 1} || K <- L]).
