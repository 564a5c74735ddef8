-module(m).
pattern(0.0, +0.0, -0.0, <<0.0/float>>) -> ok.
exact(X) when X =:= 0.0 -> {X =/= [{0.0}], X == 0.0, X =:= abs(0.0)}.
