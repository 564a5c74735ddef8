%%% === by default
-module(m).
zip(As, Bs) -> [A || A <- As && B <- Bs && A > B].
match(As) -> [B || A <- As, B = A + 1].
%%% === with the feature
-module(m).
-feature(compr_assign, enable).
match(As) -> [B || A <- As, B = A + 1].
