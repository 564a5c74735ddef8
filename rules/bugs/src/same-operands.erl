%%% === in every branch, and in macros
-module(m).
-define(SAME(A), A == A).
%%                 ^^^^ warning: bugs/same-operands
-ifdef(OTHER).
f(X) -> X = X.
%%      ^^^^^ warning: bugs/same-operands
-else.
f(X) when X > X -> g(X) -- (g(X)).
%%          ^^^ warning: bugs/same-operands
%%                      ^^^^^^^^^ warning: bugs/same-operands
-endif.
g(X) -> {X * X, X + X, ?LINE == ?MODULE, X =:= -X}.

%%% === the operators are an option
%%% options: { "operators": ["-"] }
-module(m).
f(X) -> {X - X, X == X}.
%%         ^^^ warning: bugs/same-operands
