%%% === guards
-module(m).
-record(r, {a = make_ref(), b}).
remote(X) when lists:member(X, [a]); erlang:length(X) > 1 -> ok.
local(X) when remote(X) -> ok.
operators(X) when X ++ [] =:= X; X = 1 -> ok.
nested(X) when not atom(X); atom(X) -> ok.
default(X) when X =:= #r{}; X =:= #r{a = 1} -> ok.
%%% === keys and sizes of patterns
-module(m).
key(#{f() := _}) -> ok.
f() -> <<_:(f()), _:(m:f()), _:(1 + 2)>> = <<>>.
%%% === an old test whose new name is taken
-module(m).
is_atom(X) when atom(X) -> ok.
