%%% === too late
-export([]).
%% @2 error: module-attribute
-module(m).
%%% === twice
-module(m).
-module(other).
%% @2 error: module-attribute
%%% === with parameters
-module(m, [State]).
%% @2 error: module-attribute
