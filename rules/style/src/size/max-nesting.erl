%%% options: { "max": 2 }
f(X) -> fun() -> if X -> receive a -> ok end end end.
%%               ^^ warning: style/max-nesting
%%                       ^^^^^^^ warning: style/max-nesting
g(X) -> try case X of a -> ok end catch _ -> case X of b -> ok end end.
%%                                           ^^^^ warning: style/max-nesting
