-module(m).
-define(STORE, ets).
f(M, F) -> M:g(), m:F(), ?STORE:all(), ?MODULE:f(M, F), F().
%%         ^^^^^ warning: style/no-dynamic-call
%%                ^^^^^ warning: style/no-dynamic-call
%%                       ^^^^^^^^^^^^ warning: style/no-dynamic-call
