-module(m).
matched(A, B) -> case A of {ok, V} -> V end, {ok, V} = B.
read(A) -> case A of {ok, V} -> V end, V.
