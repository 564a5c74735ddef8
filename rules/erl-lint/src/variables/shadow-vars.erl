-module(m).
generator(Key, Pairs) -> [V || {Key, V} <- Pairs].
head(X) -> fun(X) -> X end.
name(F) -> fun F() -> F() end.
match(X) -> fun(Y) -> X = Y end.
