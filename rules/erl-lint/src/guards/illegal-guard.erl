%%% === guards
-module(m).
-record(r, {a = make_ref(), b}).
remote(X) when lists:member(X, [a]); erlang:length(X) > 1 -> ok.
%%             ^^^^^^^^^^^^^^^^^^^^ error: illegal-guard
local(X) when remote(X) -> ok.
%%            ^^^^^^^^^ error: illegal-guard
operators(X) when X ++ [] =:= X; X = 1 -> ok.
%%                  ^^^^^ error: illegal-guard
%%                               ^^^^^ error: illegal-guard
nested(X) when not atom(X); atom(X) -> ok.
%%                 ^^^^^^^ error: illegal-guard
default(X) when X =:= #r{}; X =:= #r{a = 1} -> ok.
%%                    ^^^^ error: illegal-guard
%%% === keys and sizes of patterns
-module(m).
key(#{f() := _}) -> ok.
%%    ^^^ error: illegal-guard
f() -> <<_:(f()), _:(m:f()), _:(1 + 2)>> = <<>>.
%%          ^^^ error: illegal-guard
%%                   ^^^^^ error: illegal-guard
%%% === an old test whose new name is taken
-module(m).
is_atom(X) when atom(X) -> ok.
%%              ^^^^ error: illegal-guard
