-module(m).
head({ok, _} = {_, V}, {a} = A = B) -> {V, A, B}.
body(X) -> {ok, _} = {_, V} = X, V.
