f(M, F) -> [fun() -> g() end, fun(A, B) -> M:h(A, B) end, fun(A) -> F(A) end].
%%          ^^^ warning: style/prefer-fun-reference
%%                            ^^^ warning: style/prefer-fun-reference
%%                                                        ^^^ warning: style/prefer-fun-reference
g() -> ok.
%%% --- fixed unsafe
f(M, F) -> [fun g/0, fun M:h/2, F].
g() -> ok.
%%% === these do more
f() ->
    [fun(A, B) -> g(B, A) end, fun(A, A) -> g(A, A) end, fun({A}) -> g({A}) end,
     fun(A) when A > 0 -> g(A) end, fun(M) -> M:g(M) end, fun(A) -> (g())(A) end].
