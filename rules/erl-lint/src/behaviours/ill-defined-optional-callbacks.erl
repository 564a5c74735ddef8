-module(m).
-behaviour(plugin).
%% @2 warning: ill-defined-optional-callbacks
%%% --- plugin.erl
-module(plugin).
-export([behaviour_info/1]).
behaviour_info(callbacks) -> [{init, 0}];
behaviour_info(optional_callbacks) -> none.
