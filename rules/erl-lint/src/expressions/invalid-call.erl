-module(m).
f(A) -> {"sum"(A), 1(A), {a, b, c}(A), A(A)}.
%%       ^^^^^^^^ warning: invalid-call
%%                 ^^^^ warning: invalid-call
%%                       ^^^^^^^^^^^^ warning: invalid-call
