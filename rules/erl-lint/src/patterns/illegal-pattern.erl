-module(m).
computed(X, Y) -> case Y of X + 1 -> a; length(X) -> b; 1 + 2 -> c; 1 div 0 -> d end.
%%                            ^^^ error: illegal-pattern
%%                                      ^^^^^^^^^ error: illegal-pattern
%%                                                                    ^^^^^ error: illegal-pattern
prefix("a" ++ _, [$a, $b] ++ _, X ++ _, [$a, $b, X] ++ _) -> ok.
%%                                ^^^^ error: illegal-pattern
%%                                           ^^ error: illegal-pattern
map(#{key => _}) -> ok.
%%        ^^^^ error: illegal-pattern
segment(<<{a}, -1>>) -> ok.
%%        ^^^ error: illegal-pattern
