%%% options: { "max": 2 }
f(a) -> ok;
%% @1 warning: style/max-function-clause-length
f(b) ->
    one(),
    two().
