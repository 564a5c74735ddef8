-module(m).
-record(job, {id = Id = 1, run = fun(X) -> Y = X, Y end, all = [Z || Z <- []]}).
%%                 ^^ error: variable-in-record-def
