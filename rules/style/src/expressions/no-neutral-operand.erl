f(A, B) -> [(A + B) * 1, 0 - A * B, [] ++ A, A band -1, not true, A + 0.0, A - 1].
%%                  ^^^ warning: style/no-neutral-operand
%%                         ^^^^^^^ warning: style/no-neutral-operand
%%                                     ^^^^ warning: style/no-neutral-operand
%%                                             ^^^^^^^ warning: style/no-neutral-operand
%%                                                      ^^^^^^^^ warning: style/no-neutral-operand
%%% --- fixed unsafe
f(A, B) -> [(A + B), -(A * B), A, A, false, A + 0.0, A - 1].
%%% === chosen operations
%%% options: { "operations": ["X + 0"] }
f(A) -> {A + 0, A * 1}.
%%         ^^^ warning: style/no-neutral-operand
