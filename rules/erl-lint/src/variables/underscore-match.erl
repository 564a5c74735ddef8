-module(m).
twice(_Same, _Same) -> ok.
%%    ^^^^^ warning: underscore-match
%%           ^^^^^ warning: underscore-match
again(_Old) -> {ok, _Old} = next().
%%                  ^^^^ warning: underscore-match
plain(_, _, X, X) -> ok.
