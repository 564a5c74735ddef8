%%% === one expression
f(L) -> lists:map(fun(X) -> {X, g(X)} end, tl(L)).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: style/prefer-comprehension
g(L) -> lists:map(fun({K, _}) -> K end, L).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: style/prefer-comprehension
h(L) -> lists:map(fun abs/1, L).
%%      ^^^^^^^^^^^^^^^^^^^^^^^ warning: style/prefer-comprehension
%%% --- fixed unsafe
f(L) -> [{X, g(X)} || X <- tl(L)].
g(L) -> [K || {K, _} <:- L].
h(L) -> lists:map(fun abs/1, L).

%%% === a generator would filter, or the fun is longer
%%% otp: 27
f(L) -> lists:map(fun({K, _}) -> K end, L).
g(L) -> lists:map(fun(X) when X > 0 -> X end, L).
h(L) -> lists:map(fun(X) -> log(X), X end, L).
