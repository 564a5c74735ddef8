-module(m).
computed(X, Y) -> case Y of X + 1 -> a; length(X) -> b; 1 + 2 -> c; 1 div 0 -> d end.
prefix("a" ++ _, [$a, $b] ++ _, X ++ _, [$a, $b, X] ++ _) -> ok.
map(#{key => _}) -> ok.
segment(<<{a}, -1>>) -> ok.
