%%% === pairs and keys
f(L) -> lists:foldl(fun({K, V}, M) -> maps:put(K, V, M) end, #{}, L).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/fold-to-map
g(N, V) -> lists:foldl(fun(K, M) -> M#{K => {V}} end, #{}, lists:seq(1, N)).
%%         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/fold-to-map
%%% --- fixed
f(L) -> lists:foldl(fun({K, V}, M) -> maps:put(K, V, M) end, #{}, L).
g(N, V) -> maps:from_keys(lists:seq(1, N), {V}).
%%% --- fixed unsafe
f(L) -> maps:from_list(L).
g(N, V) -> maps:from_keys(lists:seq(1, N), {V}).

%%% === the fold does more
f(L) -> lists:foldl(fun(K, M) -> M#{K => {K}} end, #{}, L).
g(L) -> lists:foldl(fun(K, M) -> M#{K => make_ref()} end, #{}, L).
h(L, Start) -> lists:foldl(fun(K, M) -> M#{K => 1} end, Start, L).
i(L) -> lists:foldl(fun({K, K}, M) -> M#{K => K} end, #{}, L).
