%%% === no record
-behaviour(gen_statem).
%% @2 warning: style/state-record
%%% === no type
-behaviour(gen_server).
%% @2 warning: style/state-record
-record(state, {}).
%%% === no state
-behaviour(supervisor).
