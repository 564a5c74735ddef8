-module(m).
-record(r, {}).
guard(X) when atom(X); record(X, r); float(X) > 1 -> X.
%%            ^^^^ warning: obsolete-guard
%%                     ^^^^^^ warning: obsolete-guard
filter(L) -> [X || X <- L, integer(X)].
%%                         ^^^^^^^ warning: obsolete-guard
%%% === the fix
-module(m).
f(X) when atom(X); float(X) -> [Y || Y <- X, integer(Y)];
%%        ^^^^ warning: obsolete-guard
%%                 ^^^^^ warning: obsolete-guard
%%                                           ^^^^^^^ warning: obsolete-guard
f(X) when list(X) -> X.
%%        ^^^^ warning: obsolete-guard
is_list(_) -> false.
%%% --- fixed
-module(m).
f(X) when is_atom(X); is_float(X) -> [Y || Y <- X, is_integer(Y)];
f(X) when list(X) -> X.
is_list(_) -> false.
