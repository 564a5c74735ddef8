-define(Mixed(X), X).
%% @2 warning: style/macro-name
-define('QUOTED', 1).
-ifdef(NEVER).
-define(hidden, 1).
%% @2 warning: style/macro-name
-endif.
