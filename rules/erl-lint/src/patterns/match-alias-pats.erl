-module(m).
head({ok, _} = {_, V}, {a} = A = B) -> {V, A, B}.
%%   ^^^^^^^^^^^^^^^^ warning: match-alias-pats
body(X) -> {ok, _} = {_, V} = X, V.
