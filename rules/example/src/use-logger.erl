-module(m).
-export([started/1, stopped/1]). % the API

started(Port) -> io:format("on ~p", [Port]).
%%               ^ warning: use-logger
stopped(Reason) ->
    io:format(
%%  ^ warning: use-logger
        "stopped: ~p", % one line
        [Reason]
    ).
%%% --- fixed unsafe
-module(m).
-export([started/1, stopped/1]). % the API

-include_lib("kernel/include/logger.hrl").

started(Port) -> ?LOG_INFO("on ~p", [Port]).
stopped(Reason) ->
    ?LOG_INFO(
        "stopped: ~p", % one line
        [Reason]
    ).
