-module(m).
f(A) -> {"sum"(A), 1(A), {a, b, c}(A), A(A)}.
