-module(m).
read(X) -> case X of a -> N = 1; _ -> N = 2 end, {N}, N.
%%                                                ^ warning: export-vars
returned(X) -> N = case X of a -> 1; _ -> 2 end, N.
