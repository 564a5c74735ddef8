f(A) -> {A == ok, A /= 0, A =:= 1}.
%%         ^^^^^ warning: style/prefer-exact-equality
%%                  ^^^^ warning: style/prefer-exact-equality
g() -> ets:fun2ms(fun({A}) when A == ok -> A end).
%%                                ^^^^^ warning: style/prefer-exact-equality
%%% --- fixed
f(A) -> {A =:= ok, A /= 0, A =:= 1}.
g() -> ets:fun2ms(fun({A}) when A == ok -> A end).
%%% --- fixed unsafe
f(A) -> {A =:= ok, A =/= 0, A =:= 1}.
g() -> ets:fun2ms(fun({A}) when A =:= ok -> A end).
