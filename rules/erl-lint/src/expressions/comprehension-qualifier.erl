%%% === by default
-module(m).
zip(As, Bs) -> [A || A <- As && B <- Bs && A > B].
%%                                           ^^^ error: comprehension-qualifier
match(As) -> [B || A <- As, B = A + 1].
%%                          ^^^^^^^^^ error: comprehension-qualifier
%%% === with the feature
-module(m).
-feature(compr_assign, enable).
match(As) -> [B || A <- As, B = A + 1].
