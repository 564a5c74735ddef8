-module(m).
-record(r, {}).
guard(X) when atom(X); record(X, r); float(X) > 1 -> X.
filter(L) -> [X || X <- L, integer(X)].
