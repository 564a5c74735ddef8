-module(m).
-record #point{x, y, z = 0}.
f(#point{}) -> {#point{x = 0}, #point{x = 0, y = 0}}.
%%              ^^^^^^^^^^^^^ error: missing-field-value
