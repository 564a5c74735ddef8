-module(m).
-include("user.hrl").
-include("team.hrl").
-include("names.hrl").
-include("whole.hrl").
%%% --- user.hrl
-ifndef(USER).
-define(USER, true).
-record(user, {name}).
-endif.
%%% --- team.hrl
-record(team, {lead :: #user{}, deputy :: #user{}}).
%%                     ^^^^^^^ warning: bugs/dependent-header
%%% --- names.hrl
-define(NAME(U), U#user.name).
%%                ^^^^^ warning: bugs/dependent-header
%%% --- whole.hrl
-include("user.hrl").
-record(club, {chair = #user{}}).
