-module(m).
-export([start/0, stop/0, start/0]).
%% @2 warning: duplicated-export
-export([stop/0, stop/1]).
%% @2 warning: duplicated-export
-export([module_info/0]).
%% @2 warning: duplicated-export
%%% === the fix
-module(m).
-export([f/0, g/0, f/0, f/0]).
%% @2 warning: duplicated-export
-export([g/0]).
%% @2 warning: duplicated-export
-export([g/0, % kept
%% @2 warning: duplicated-export
         h/0]).
%%% --- fixed
-module(m).
-export([f/0, g/0]).
-export([% kept
         h/0]).
%%% === no fix where another build needs the later one
-module(m).
-ifndef(LEAN).
-export([f/0]).
-endif.
-export([f/0]).
%% @2 warning: duplicated-export
%%% --- unchanged
