-module(m).
-spec tag({a, X} | {b, X}) -> atom().
%%            ^ warning: singleton-typevar
-spec value({a, X} | {b, X}) -> X.
-spec pair({X, X} | {b, X}) -> atom().
