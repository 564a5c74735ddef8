-module(m).
-compile({inline, [double/1, double/2]}).
-compile({nowarn_unused_function, {tripple, 1}}).
-compile({inline, [double]}).
double(X) -> 2 * X.
triple(X) -> 3 * X.
