%%% === calls and macros
-module(m).
-include_lib("kernel/include/logger.hrl").
-define(WARN(Format, Args), ?LOG_WARNING("m: " ++ Format, Args)).
wrong(A) ->
    logger:error("~p ~p", [A]),
%%                        ^^^ warning: bugs/logger-format
    logger:log(info, <<"done">>, [A], #{}),
%%                               ^^^ warning: bugs/logger-format
    logger:info("~q", [A]),
%%              ^^^^ warning: bugs/logger-format
    logger:info("got ~p"),
%%              ^^^^^^^^ warning: bugs/logger-format
    logger:info("got ~p", #{a => A}),
%%              ^^^^^^^^ warning: bugs/logger-format
    logger:info("got ~p", {A}),
%%                        ^^^ warning: bugs/logger-format
    ?LOG_ERROR("~p", [A, A]),
%%                   ^^^^^^ warning: bugs/logger-format
    ?LOG(debug, "~p", [], #{}),
%%                    ^^ warning: bugs/logger-format
    ?WARN("~p", []),
%%              ^^ warning: bugs/logger-format
    error_logger:error_msg("~p", []),
%%                               ^^ warning: bugs/logger-format
    ct:pal("~p ~s", [A]).
%%                  ^^^ warning: bugs/logger-format
right(A) ->
    logger:error("~p ~*w~n", [A, 3, A]),
    logger:info("see ~/.config, about ~5 files"),
    logger:info("~p", A),
    logger:info("~tb ms, ~~t", [A]),
    logger:info(#{what => A}, #{}),
    ?LOG_INFO("~p", [A], #{}),
    ct:pal(category, "text").

%%% === a team's wrappers
%%% options: { "wrappers": ["log:*(_, Format, Args)"] }
-module(m).
f(A) -> log:warn(db, "~p", [A, A]).
%%                         ^^^^^^ warning: bugs/logger-format
