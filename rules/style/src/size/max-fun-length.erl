%%% options: { "max": 2 }
f() ->
    fun Loop(0) -> ok;
%%  ^^^ warning: style/max-fun-length
        Loop(1) -> ok;
        Loop(N) -> Loop(N - 1) end,
    fun(0) -> ok;
       (_) -> error end.
