-define(TWICE(X), begin X, X end).
%%                ^^^^^ warning: style/no-block
f() -> begin ok end.
%%     ^^^^^ warning: style/no-block
%%% --- fixed unsafe
-define(TWICE(X), begin X, X end).
f() -> ok.
