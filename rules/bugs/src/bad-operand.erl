%%% === refused
-module(m).
f(X) ->
    Half = X / 2,
    ["total: " + X,
%%   ^^^^^^^^^ warning: bugs/bad-operand: needs a number
     Half rem 2,
%%   ^^^^ warning: bugs/bad-operand: needs an integer
     atom_to_binary(X) ++ "s"].
%%   ^^^^^^^^^^^^^^^^^ warning: bugs/bad-operand: needs a list

%%% === accepted, unknown, or the compiler's to report
-module(m).
-define(LIMIT, infinity).
f(X) -> [X + $a, (X + 1) rem 2, [X] ++ tail, X - ?LIMIT, 1 + a].
