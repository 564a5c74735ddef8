%%% === slips
-module(m).
-behavoiur(gen_server).
%% @2 warning: bugs/misspelt-attribute
-exprot([f/0]).
%% @2 warning: bugs/misspelt-attribute
-ifdef(OTHER).
-dyalizer(no_return).
%% @2 warning: bugs/misspelt-attribute
-endif.
%%% --- fixed unsafe
-module(m).
-behaviour(gen_server).
-export([f/0]).
-ifdef(OTHER).
-dialyzer(no_return).
-endif.

%%% === other words
%%% options: { "allowed": ["exports"] }
-module(m).
-behavior(gen_server).
-report(daily).
-desc("text").
-author(someone).
-exports(all).
