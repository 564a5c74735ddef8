%%% === data
-module(m).
-export([f/1, open/1]).
f(Text) ->
    Name = "user_" ++ Text,
    {list_to_atom(Name),
%%   ^^^^^^^^^^^^^^^^^^ warning: security/dynamic-atom
     lists:map(fun binary_to_atom/1, Text),
%%             ^^^^^^^^^^^^^^^^^^^^ warning: security/dynamic-atom
     xmerl_scan:string(Text),
%%   ^^^^^^^^^^^^^^^^^^^^^^^ warning: security/dynamic-atom
     count(0)}.
open(Kind) -> list_to_atom(Kind).
%%            ^^^^^^^^^^^^^^^^^^ warning: security/dynamic-atom
count(N) -> [list_to_atom(integer_to_list(N)) | count(N + 1)].
%%           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/dynamic-atom

%%% === text that the program fixes
-module(m).
-export([f/1]).
f(Atom) ->
    Suffix = case Atom of a -> "_a"; _ -> suffix() end,
    {Prefix, _} = {"p", Atom},
    [list_to_atom(atom_to_list(Atom) ++ Suffix),
     list_to_atom(Prefix),
     [list_to_atom("w" ++ integer_to_list(N)) || N <- lists:seq(1, 4)],
     list_to_existing_atom(Atom),
     private("a"), private("b")].
suffix() -> "_b".
private(Text) -> list_to_atom(Text).

%%% === a test
%%% --- test/m_tests.erl
-module(m_tests).
f(Text) -> list_to_atom(Text).

%%% === only what comes from outside
%%% options: { "data": "outside" }
-module(m).
-export([init/2, handle_info/2, f/1]).
init(Req, _) ->
    {ok, Body, _} = cowboy_req:read_body(Req),
    [key(Key) || Key := _ <- json:decode(Body)].
key(Text) -> binary_to_atom(Text).
%%           ^ warning: security/dynamic-atom
handle_info({tcp, _, <<"SET ", Name/binary>>}, _) -> binary_to_atom(Name).
%%                                                   ^ warning: security/dynamic-atom
f(Text) -> binary_to_atom(Text).
