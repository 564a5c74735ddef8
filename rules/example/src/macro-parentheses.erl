-module(m).
-define(AREA(W, H), W * (H)).
%%                  ^ warning: macro-parentheses: W needs
-define(PAIR(X), {X, Free + 1}).
%%% --- fixed unsafe
-module(m).
-define(AREA(W, H), (W) * (H)).
-define(PAIR(X), {X, Free + 1}).
%%% --- sizes.hrl
-ifdef(OLD).
-define(NEGATE(X), -X).
%%                  ^ warning: macro-parentheses
-endif.
%%% --- fixed unsafe
-ifdef(OLD).
-define(NEGATE(X), -(X)).
-endif.
