%%% === each kind
f() -> {list_to_binary("a b"), atom_to_list('A'), atom_to_binary(a, utf8)}.
%%      ^^^^^^^^^^^^^^^^^^^^^ warning: style/no-converted-literal
%%                             ^^^^^^^^^^^^^^^^^ warning: style/no-converted-literal
%%                                                ^^^^^^^^^^^^^^^^^^^^^^^ warning: style/no-converted-literal
g() -> {list_to_atom("end"), binary_to_atom(<<"a">>), binary_to_list(~"a")}.
%%      ^^^^^^^^^^^^^^^^^^^ warning: style/no-converted-literal
%%                           ^^^^^^^^^^^^^^^^^^^^^^^ warning: style/no-converted-literal
%%                                                    ^^^^^^^^^^^^^^^^^^^^ warning: style/no-converted-literal
%%% --- fixed
f() -> {<<"a b">>, "A", <<"a">>}.
g() -> {'end', a, "a"}.

%%% === macros, other characters and hidden calls
-module(m).
f(X) -> {atom_to_list(?MODULE), list_to_binary("é"), list_to_binary("a\n"), list_to_atom(X)}.
g() -> (list_to_atom("optional")):start().
