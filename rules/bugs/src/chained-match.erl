%%% === only the middle of the chain goes wrong
%%% otp: 25
-module(m).
f(A, B) ->
    C = A = B,
%%      ^ warning: bugs/chained-match
    A = D = B,
    E = {A} = {B},
    {C, D, E}.

%%% === a release that has it right
%%% otp: 26
-module(m).
f(A, B) -> C = A = B, C.
