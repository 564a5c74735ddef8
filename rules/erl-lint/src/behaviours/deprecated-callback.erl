%%% === exported
-module(m).
-behaviour(gen_server).
-export([format_status/2]).
%%% === a private namesake
-module(m).
-behaviour(gen_server).
format_status(_, _) -> ok.
