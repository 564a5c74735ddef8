f(X) -> maybe ok ?= X end.
%%      ^^^^^ warning: style/no-single-expression-maybe
g(X) -> maybe ok ?= X else _ -> error end.
%%% --- fixed unsafe
f(X) -> X.
g(X) -> maybe ok ?= X else _ -> error end.
