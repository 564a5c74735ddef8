f(L, B, M) -> [{X, Y, K, Z} || X <- L, <<Y>> <= B, K := _ <- M, Z <:- L].
%%                               ^^^^ warning: style/prefer-strict-generator
%%                                           ^^^^ warning: style/prefer-strict-generator
%%                                                        ^^^^ warning: style/prefer-strict-generator
%%% --- fixed unsafe
f(L, B, M) -> [{X, Y, K, Z} || X <:- L, <<Y>> <:= B, K := _ <:- M, Z <:- L].
%%% === before there were any
%%% otp: 27
f(L) -> [X || X <- L].
