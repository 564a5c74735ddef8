%%% options: { "max": 1 }
f() ->
    fun(0) -> ok;
       (1) -> ok end,
    fun(0) -> ok;
%%  ^^^ warning: style/max-fun-clause-length
       (_) ->
           error end.
