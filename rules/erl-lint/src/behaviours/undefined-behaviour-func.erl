%%% === optional callbacks may be left out
-module(m).
-behaviour(gen_server).
%% @2 warning: undefined-behaviour-func
-export([init/1, handle_call/3]).
%%% === export_all counts what is defined
-module(m).
-behaviour(supervisor).
-compile(export_all).
init(_) -> ignore.
