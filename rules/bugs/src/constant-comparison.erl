-module(m).
-define(UNSET, undefined).
never(Name, List) ->
    Text = atom_to_list(Name),
    [os:getenv(Name) =:= undefined,
%%                   ^^^^^^^^^^^^^ warning: bugs/constant-comparison
     Text /= <<"a">>,
%%        ^^^^^^^^^^ warning: bugs/constant-comparison
     length(List) / 2 =:= 1,
%%                    ^^^^^ warning: bugs/constant-comparison
     length(List) < 0].
%%                ^^^ warning: bugs/constant-comparison
sometimes(Name, List) when length(List) >= 0 ->
    [os:getenv(Name) =:= false,
     os:getenv(Name) =:= ?UNSET,
     length(List) / 2 == 1,
     length(List) + 1 =:= 1,
     node() =:= true,
     lists:keyfind(Name, 1, List) =:= {Name, 1},
     length(List) < infinity].
