-module(m).
-record(r, {a}).
-define(TRACE(X), ok).
idle(X) ->
    ok,
%%  ^^ warning: bugs/no-effect
    X,
%%  ^ warning: bugs/no-effect
    X#r.a,
%%   ^^^^ warning: bugs/no-effect
    ?TRACE(X),
    'node@host',
    case X of 1 -> g(); _ -> ok end,
    done.
dropped(M, L) ->
    maps:put(key, g(), M),
%%  ^^^^^^^^^^^^^^^^^^^^^ warning: bugs/no-effect
    case L of [] -> ok; _ -> string:trim(L) end,
%%                           ^^^^^^^^^^^^^^ warning: bugs/no-effect
    _ = lists:sort(L),
    lists:reverse(L).
checks(M, L) ->
    maps:get(key, M),
    lists:foreach(fun(X) -> 1 = X end, L),
    try base64:decode(L), true catch _:_ -> false end.
