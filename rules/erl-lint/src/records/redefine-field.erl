-module(m).
-record(point, {x, y, x}).
-type t() :: #point{y :: 1, y :: 2}.
f(#point{x = 0, x = 0}) -> #geo:point{y = 0, y = 0}.
