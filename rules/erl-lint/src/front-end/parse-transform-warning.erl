-module(m).
-compile({parse_transform, ms_transform}).
a(Key) -> ets:fun2ms(fun({Key, Value}) -> Value end).
%%                        ^^^ warning: parse-transform-warning
b(T) ->
    case T of [] -> Both = 1, One = 1; _ -> Both = 2 end,
    fun(Inner) -> Inner end,
    Spec = ets:fun2ms(fun({Both, One, Inner, Spec}) -> true end).
%%                         ^^^^ warning: parse-transform-warning
