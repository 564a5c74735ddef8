f(A, B) when A == true -> [false =:= B, A /= false, A and B =/= true, A =:= undefined].
%%             ^^^^^^^ warning: style/no-boolean-comparison
%%                               ^^^^^ warning: style/no-boolean-comparison
%%                                        ^^^^^^^^ warning: style/no-boolean-comparison
%%                                                          ^^^^^^^^ warning: style/no-boolean-comparison
%%% --- fixed unsafe
f(A, B) when A -> [not B, A, not (A and B), A =:= undefined].
