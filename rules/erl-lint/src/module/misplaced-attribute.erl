-module(m).
start() -> ok.
-export([start/0]).
-author("someone").
-callback init() -> ok.
-record(r, {}).
-compile(inline).
