%%% options: { "prefer": "behavior" }
-behaviour(one).
%% @2 warning: style/behaviour-spelling
-behavior(two).
%%% --- fixed unsafe
-behavior(one).
-behavior(two).
