-module(m).
generator(Key, Pairs) -> [V || {Key, V} <- Pairs].
%%                              ^^^ warning: shadow-vars
head(X) -> fun(X) -> X end.
%%             ^ warning: shadow-vars
name(F) -> fun F() -> F() end.
%%         ^^^ warning: shadow-vars
match(X) -> fun(Y) -> X = Y end.
