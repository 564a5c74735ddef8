-module(m).
f(#{a := A} = M) -> {#{a := A}, M#{a := A}, #{K := V || K := V <- M}}.
%%                       ^^^^ error: illegal-map-construction
%%                                              ^^^^ error: illegal-map-construction
%%% === the fix
-module(m).
f(L) -> {#{a := 1}, #{K := 1 || K <- L}}.
%%           ^^^^ error: illegal-map-construction
%%                      ^^^^ error: illegal-map-construction
%%% --- fixed unsafe
-module(m).
f(L) -> {#{a => 1}, #{K => 1 || K <- L}}.
