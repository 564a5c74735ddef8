%%% === only the first element is taken
f(L) -> hd(lists:reverse(L)).
%%      ^^^^^^^^^^^^^^^^^^^^ warning: perf/reverse-for-last
g(L) -> [Last | _] = lists:reverse(L), Last.
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/reverse-for-last
%%% --- fixed unsafe
f(L) -> lists:last(L).
g(L) -> Last = lists:last(L), Last.

%%% === the rest is used
f(L) -> [Last | Rest] = lists:reverse(L), {Last, Rest}.
g(L) -> [Last | _Rest] = lists:reverse(L), {Last, _Rest}.
nonempty(L) -> [_ | _] = lists:reverse(L).
