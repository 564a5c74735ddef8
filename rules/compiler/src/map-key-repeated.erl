%%% === in a new map and in an update
f() -> #{a => 1, b => 2, a => 3}.
%%       ^ warning: map-key-repeated
g(M) -> M#{"k" => 1, [$k] := 2}.
%%         ^^^ warning: map-key-repeated

%%% === keys that differ, or that are not literals
f(K) -> #{1 => a, 1.0 => b, K => 1, K => 2}.

%%% === a pattern may ask twice
f(#{a := X, a := Y}) -> {X, Y}.
