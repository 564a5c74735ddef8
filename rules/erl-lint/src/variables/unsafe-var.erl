-module(m).
some(X) -> case X of {ok, V} -> ok; error -> ok end, V.
%%                                                   ^ error: unsafe-var
all(X) -> case X of {ok, V} -> ok; V -> ok end, V.
handler() -> try A = 1 of _ -> A catch _:_ -> A end.
%%                                            ^ error: unsafe-var
right(X) -> X andalso (B = true), B.
%%                                ^ error: unsafe-var
