-module(m).
-export([start/0]).
-on_load(load/0).
-compile({nowarn_unused_function, [spare/0]}).
-record(r, {taken = taken(), given = given()}).
start() -> {fun referred/0, #r{given = 1}}.
load() -> ok.
referred() -> ok.
taken() -> ok.
given() -> ok.
%% @1 warning: unused-function
spare() -> ok.
ping() -> pong().
%% @1 warning: unused-function
pong() -> ping().
%% @1 warning: unused-function
