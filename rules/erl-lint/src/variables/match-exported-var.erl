-module(m).
matched(A, B) -> case A of {ok, V} -> V end, {ok, V} = B.
%%                                                ^ warning: match-exported-var
read(A) -> case A of {ok, V} -> V end, V.
