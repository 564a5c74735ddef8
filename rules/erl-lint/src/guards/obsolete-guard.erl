-module(m).
-record(r, {}).
guard(X) when atom(X); record(X, r); float(X) > 1 -> X.
%%            ^^^^ warning: obsolete-guard
%%                     ^^^^^^ warning: obsolete-guard
filter(L) -> [X || X <- L, integer(X)].
%%                         ^^^^^^^ warning: obsolete-guard
