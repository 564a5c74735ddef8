-module(m).
-export([start/0]).
-deprecated([{start, 0, eventually}, {start, '_'}, module]).
-deprecated([{stop, 0}]).
%% @2 error: obsolescence-attribute
-deprecated([{start, 0, soon}]).
%% @2 error: obsolescence-attribute
-removed([{start, '_', "gone"}, {stop, 0}]).
%% @2 error: obsolescence-attribute
-unsafe([{stop, '_', possibly}]).
%% @2 error: obsolescence-attribute
start() -> ok.
