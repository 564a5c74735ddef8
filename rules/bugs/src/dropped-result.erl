-module(m).
dropped(M, L) ->
    maps:put(key, g(), M),
%%  ^^^^^^^^^^^^^^^^^^^^^ warning: bugs/dropped-result
    case L of [] -> ok; _ -> string:trim(L) end,
%%                           ^^^^^^^^^^^^^^ warning: bugs/dropped-result
    _ = lists:sort(L),
    lists:reverse(L).
checks(M, L) ->
    maps:get(key, M),
    lists:foreach(fun(X) -> 1 = X end, L),
    try base64:decode(L), true catch _:_ -> false end.
