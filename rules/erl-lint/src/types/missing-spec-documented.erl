%%% === a hidden function
-module(m).
-export([hidden/0, shown/0]).
-doc false.
hidden() -> ok.
shown() -> ok.
%% @1 warning: missing-spec-documented
%%% === a hidden module
-module(m).
-moduledoc false.
-export([f/0]).
f() -> ok.
