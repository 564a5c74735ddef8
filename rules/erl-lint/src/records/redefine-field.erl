-module(m).
-record(point, {x, y, x}).
%%                    ^ error: redefine-field
-type t() :: #point{y :: 1, y :: 2}.
%%                          ^^^^^^ error: redefine-field
f(#point{x = 0, x = 0}) -> #geo:point{y = 0, y = 0}.
%%              ^^^^^ error: redefine-field
%%                                           ^^^^^ error: redefine-field
