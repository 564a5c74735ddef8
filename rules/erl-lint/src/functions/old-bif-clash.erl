-module(m).
-import(other, [length/1]).
%% @2 error: old-bif-clash
size(_) -> 0.
max(A, _) -> A.
f() -> {size({}), max(1, 2)}.
%%      ^^^^^^^^ error: old-bif-clash
