-module(m).
-define(ONE(X), X).
-error("not ready").
f() -> ?TWO.
g() -> ?ONE(1, 2).
h() -> ?ONE(1).
