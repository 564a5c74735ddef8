-module(m).
pattern(0.0, +0.0, -0.0, <<0.0/float>>) -> ok.
%%      ^^^ warning: match-float-zero
exact(X) when X =:= 0.0 -> {X =/= [{0.0}], X == 0.0, X =:= abs(0.0)}.
%%                  ^^^ warning: match-float-zero
%%                                  ^^^ warning: match-float-zero
%%% === the fix
-module(m).
-define(ZERO, 0.0).
f(0.0, -0.0, ?ZERO, X) -> X=:=0.0.
%%^^^ warning: match-float-zero
%%            ^^^^ warning: match-float-zero
%%                            ^^^ warning: match-float-zero
%%% --- fixed
-module(m).
-define(ZERO, 0.0).
f(+0.0, -0.0, ?ZERO, X) -> X=:=+0.0.
