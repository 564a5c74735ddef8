-module(m).
twice(_Same, _Same) -> ok.
again(_Old) -> {ok, _Old} = next().
plain(_, _, X, X) -> ok.
