-module(m).
-behaviour(plugin).
%% @2 warning: undefined-behaviour-callbacks
%%% --- plugin.erl
-module(plugin).
-export([behaviour_info/1]).
behaviour_info(callback) -> [{init, 0}];
behaviour_info(_) -> undefined.
