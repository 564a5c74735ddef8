%%% === two steps
f(L) -> [g(X) || X <- [{Y} || Y <- L, Y > 0]].
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/nested-comprehension
g(L) -> [X * 2 || X <- [X + 1 || X <- L]].
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/nested-comprehension
%%% --- fixed unsafe
f(L) -> [g({Y}) || Y <- L, Y > 0].
g(L) -> [(X + 1) * 2 || X <- L].

%%% === the inner one would hide a variable
f(L, Y) -> [{X, Y} || X <- [g(Y) || Y <- L]].
%%         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/nested-comprehension
%%% --- unchanged

%%% === the inner list has a purpose
f(L) -> [wait(Pid) || Pid <- [spawn(F) || F <- L]].
g(L) -> [{X, X} || X <- [g(Y) || Y <- L]].
h(L) -> [fun() -> X end || X <- [g(Y) || Y <- L]].
i(L) -> [X || X <- [g(Y) || Y <- L], X > 0].
