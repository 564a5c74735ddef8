%%% === too late
-export([]).
-module(m).
%%% === twice
-module(m).
-module(other).
%%% === with parameters
-module(m, [State]).
