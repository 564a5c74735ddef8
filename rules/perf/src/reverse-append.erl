f(A, B) -> lists:reverse(A) ++ [x] ++ B.
%%         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/reverse-append
g(M, B) -> Keys = maps:keys(M), lists:append(lists:reverse(Keys), B).
%%                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/reverse-append
h(A, B) -> B ++ lists:reverse(A).
%%% --- fixed
f(A, B) -> lists:reverse(A) ++ [x] ++ B.
g(M, B) -> Keys = maps:keys(M), lists:reverse(Keys, B).
h(A, B) -> B ++ lists:reverse(A).
%%% --- fixed unsafe
f(A, B) -> lists:reverse(A, [x] ++ B).
g(M, B) -> Keys = maps:keys(M), lists:reverse(Keys, B).
h(A, B) -> B ++ lists:reverse(A).
