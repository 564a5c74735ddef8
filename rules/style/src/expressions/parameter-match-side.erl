f(A = {a, _}, B = C, [_] = D) -> fun(E = #{}) -> case A of F = {} -> {B, C, D, E, F} end end.
%%^^^^^^^^^^ warning: style/parameter-match-side
%%                                   ^^^^^^^ warning: style/parameter-match-side
%%% --- fixed
f({a, _} = A, B = C, [_] = D) -> fun(#{} = E) -> case A of F = {} -> {B, C, D, E, F} end end.
%%% === on the left
%%% options: { "side": "left" }
f({a, _} = A, B = [_]) -> {A, B}.
%%^^^^^^^^^^ warning: style/parameter-match-side
%%% --- fixed
f(A = {a, _}, B = [_]) -> {A, B}.
%%% === a chain of matches
f(A = B = {}) -> {A, B}.
%%^^^^^^^^^^ warning: style/parameter-match-side
%%% --- unchanged
