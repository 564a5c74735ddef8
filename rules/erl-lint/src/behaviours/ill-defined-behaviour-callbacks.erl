-module(m).
-behaviour(plugin).
%% @2 warning: ill-defined-behaviour-callbacks
%%% --- plugin.erl
-module(plugin).
-export([behaviour_info/1]).
behaviour_info(callbacks) -> [{init, 0}, stop].
