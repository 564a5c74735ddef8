%%% options: { "max": 1 }
f() -> {fun(_) -> ok end, fun Named(A, B) -> Named(A, B) end, fun lists:zip/2}.
%%                        ^^^ warning: style/max-fun-arity
