-module(m).
-define(A(X), {X, X, X, X, X, X, X, X}).
f() -> ?A(?A(?A(?A(?A(?A(?A(?A(?A(?A(1)))))))))).
%%                              ^ error: limit-exceeded
