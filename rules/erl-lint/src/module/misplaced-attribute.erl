-module(m).
start() -> ok.
-export([start/0]).
%% @2 error: misplaced-attribute
-author("someone").
%% @2 error: misplaced-attribute
-callback init() -> ok.
%% @2 error: misplaced-attribute
-record(r, {}).
-compile(inline).
