-define(A, self()).
%% @2 warning: style/macro-parentheses
-define(B(), {a, 1}).
%% @2 warning: style/macro-parentheses
-define(C(), self()).
-define(D(), 1 + 2).
-define(E(X), {X}).
-define(F, 1).
