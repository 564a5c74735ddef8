-module(m).
-export([start/0, stop/0, start/0]).
%% @2 warning: duplicated-export
-export([stop/0, stop/1]).
%% @2 warning: duplicated-export
-export([module_info/0]).
%% @2 warning: duplicated-export
