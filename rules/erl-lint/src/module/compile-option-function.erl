-module(m).
-compile({inline, [double/1, double/2]}).
%% @2 error: compile-option-function
-compile({nowarn_unused_function, {tripple, 1}}).
%% @2 error: compile-option-function
-compile({inline, [double]}).
%% @2 error: compile-option-function
double(X) -> 2 * X.
triple(X) -> 3 * X.
