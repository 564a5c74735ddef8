%%% === exported
-module(m).
-behaviour(gen_server).
%% @2 warning: deprecated-callback
-export([format_status/2]).
%%% === a private namesake
-module(m).
-behaviour(gen_server).
format_status(_, _) -> ok.
