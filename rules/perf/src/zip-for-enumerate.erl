%%% === from one and from zero
f(L) -> lists:zip(lists:seq(1, length(L)), L).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/zip-for-enumerate
g(T) -> L = tuple_to_list(T), lists:zip(lists:seq(0, length(L) - 1), L).
%%                            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/zip-for-enumerate
%%% --- fixed
f(L) -> lists:zip(lists:seq(1, length(L)), L).
g(T) -> L = tuple_to_list(T), lists:enumerate(0, L).
%%% --- fixed unsafe
f(L) -> lists:enumerate(L).
g(T) -> L = tuple_to_list(T), lists:enumerate(0, L).

%%% === two lists
f(A, B) -> lists:zip(lists:seq(1, length(A)), B).
g() -> lists:zip(lists:seq(1, length(processes())), processes()).
