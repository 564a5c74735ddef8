%%% === either order
f(T, K) -> case ets:lookup(T, K) of [{K, V}] -> V; _ -> undefined end.
%%         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/ets-lookup-element
g(T, K, D) -> case ets:lookup(T, {k, K}) of [] -> D; [{_Key, V}] -> V end.
%%            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/ets-lookup-element
%%% --- fixed unsafe
f(T, K) -> ets:lookup_element(T, K, 2, undefined).
g(T, K, D) -> ets:lookup_element(T, {k, K}, 2, D).

%%% === the case does more
f(T, K) -> case ets:lookup(T, K) of [{_, V}] -> V; [] -> load(K) end.
g(T, K, V) -> case ets:lookup(T, K) of [{_, V}] -> V; _ -> other end.
h(T, K) -> case ets:lookup(T, K) of [{_, V}] -> {ok, V}; [] -> error end.

%%% === no default argument yet
%%% otp: 25
f(T, K) -> case ets:lookup(T, K) of [{_, V}] -> V; [] -> 0 end.
