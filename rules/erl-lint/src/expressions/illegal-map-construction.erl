-module(m).
f(#{a := A} = M) -> {#{a := A}, M#{a := A}, #{K := V || K := V <- M}}.
%%                       ^^^^ error: illegal-map-construction
%%                                              ^^^^ error: illegal-map-construction
