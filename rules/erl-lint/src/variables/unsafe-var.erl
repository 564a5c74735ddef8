-module(m).
some(X) -> case X of {ok, V} -> ok; error -> ok end, V.
all(X) -> case X of {ok, V} -> ok; V -> ok end, V.
handler() -> try A = 1 of _ -> A catch _:_ -> A end.
right(X) -> X andalso (B = true), B.
