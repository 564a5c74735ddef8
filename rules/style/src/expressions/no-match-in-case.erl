f(X) ->
    case A = X of _ -> A end,
%%  ^^^^ warning: style/no-match-in-case
    case begin B = X, B end of _ -> ok end,
%%  ^^^^ warning: style/no-match-in-case
    case g(C = X) of _ -> C end.
