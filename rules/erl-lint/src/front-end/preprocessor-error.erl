-module(m).
-define(ONE(X), X).
-error("not ready").
%% @2 error: preprocessor-error
f() -> ?TWO.
%%      ^^^ error: preprocessor-error
g() -> ?ONE(1, 2).
%%      ^^^ error: preprocessor-error
h() -> ?ONE(1).
