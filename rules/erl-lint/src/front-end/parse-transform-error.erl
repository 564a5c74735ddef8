%%% === a head that is no row
-module(m).
-compile({parse_transform, ms_transform}).
-record(row, {key}).
a(Fun) -> ets:fun2ms(Fun).
%%        ^^^^^^^^^^^^^^^ error: parse-transform-error
b() -> ets:fun2ms(fun([A]) -> A end).
%%                   ^^^^^^^^^^ error: parse-transform-error
c() -> dbg:fun2ms(fun({A}) -> A end).
%%                   ^^^^^^^^^^ error: parse-transform-error
d() -> ets:fun2ms(fun({A = {_}, '$1', <<B>>}) -> A end).
%%                     ^^^^^^^ error: parse-transform-error
%%                              ^^^^ error: parse-transform-error
%%                                      ^ error: parse-transform-error
e() -> ets:fun2ms(fun(#row{value = 1}) -> true; (#other{}) -> false end).
%%                    ^^^^^^^^^^^^^^^ error: parse-transform-error
%%                                               ^^^^^^^^ error: parse-transform-error

%%% === a guard or a body that needs Erlang
-module(m).
-compile({parse_transform, ms_transform}).
a() -> ets:fun2ms(fun({A}) when helper(A) -> lists:sort(A) end).
%%                              ^^^^^^^^^ error: parse-transform-error
%%                                           ^^^^^^^^^^^^^ error: parse-transform-error
b() -> ets:fun2ms(fun({A}) -> B = A, case B of _ -> 1 end, <<A>> end).
%%                            ^^^^^ error: parse-transform-error
%%                                   ^^^^^^^^^^^^^^^^^^^^ error: parse-transform-error
%%                                                           ^ error: parse-transform-error
c() -> dbg:fun2ms(fun(_) when caller() -> caller() end).
%%                            ^^^^^^^^ error: parse-transform-error

%%% === max came later
%%% otp: 25
-module(m).
-compile({parse_transform, ms_transform}).
a() -> ets:fun2ms(fun({A, B}) -> max(A, B) end).
%%                               ^^^^^^^^^ error: parse-transform-error

%%% === queries
-module(m).
-compile({parse_transform, qlc}).
a(List) -> qlc:q(List).
%%         ^^^^^^^^^^^ error: parse-transform-error
b(Bin) -> qlc:q([X || <<X>> <= Bin]).
%%                          ^^^^^^ error: parse-transform-error
c(T) -> qlc:q([Y || X <- T, Y <- X]).
%%                               ^ error: parse-transform-error
d(T) -> qlc:q([Y || X <- T, Y <- [X || X <- T], X =:= Y]).
