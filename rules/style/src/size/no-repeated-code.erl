%%% options: { "minSize": 6 }
%%% === only the whole of a repeat is reported
f(A) -> one, {ok, [A, 1, 2, 3], g(A)}.
g(B) -> two, {ok, [B, 1, 2, 3], g(B)}.
%%           ^^^^^^^^^^^^^^^^^^^^^^^^ warning: style/no-repeated-code
%%% === the same branches for different subjects
f(A) -> case a(A) of {ok, V} -> {V, 1}; error -> none end.
g(A) -> case b(A) of {ok, W} -> {W, 1}; error -> none end.
%%      ^^^^ warning: style/no-repeated-code
%%% === a literal, a field or a pattern differs
f(A) -> one, {ok, [A, 1, #{k => 1}]}.
g(A) -> two, {ok, [A, 1, #{k => 2}]}.
h(A) -> fun(a) -> {A, 1, 2, 3} end.
i(A) -> fun(b) -> {A, 1, 2, 3} end.
