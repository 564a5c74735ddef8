-module(no_behaviour).
-export([start/1]).
start(_) -> ok.
