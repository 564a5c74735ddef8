-module(m).
-behaviour(plugin).
%%% --- plugin.erl
-module(plugin).
-export([behaviour_info/1]).
behaviour_info(callbacks) -> [{init, 0}];
behaviour_info(optional_callbacks) -> none.
