-module(m).
-record #point{x, y = 0}.
f() -> {#m:point{}, #m:point{x = 0}, #geo:point{}}.
%%      ^^^^^^^^^^ warning: novalue
