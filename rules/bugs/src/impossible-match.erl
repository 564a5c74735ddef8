-module(m).
-define(NONE, undefined).
f(Key, Map, List) ->
    case maps:find(Key, Map) of
        {ok, Value} -> Value;
        false -> none;
%%      ^^^^^ warning: bugs/impossible-match
        error -> none
    end,
    Found = lists:keyfind(Key, 1, List),
    case Found of
        undefined -> none;
%%      ^^^^^^^^^ warning: bugs/impossible-match
        ?NONE -> none;
        {_, _} -> some
    end,
    case atom_to_list(Key) of
        <<"a">> -> binary;
%%      ^^^^^^^ warning: bugs/impossible-match
        "a" ++ _ -> list
    end,
    {ok, _} = file:write_file(Key, List),
%%  ^^^^^^^ warning: bugs/impossible-match
    case re:run(Key, List) of nomatch -> no; {error, _} -> spare; _ -> yes end,
    case maps:find(Key, Map) of {ok, _} -> yes; {error, _} -> no end,
%%                                              ^ warning: bugs/impossible-match: returns {ok, Value} or error
    ok = file:delete(Key),
    true = lists:member(Key, List).
