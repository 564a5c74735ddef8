-module(m).
-export([start/0]).
-deprecated([{start, 0, eventually}, {start, '_'}, module]).
-deprecated([{stop, 0}]).
-deprecated([{start, 0, soon}]).
-removed([{start, '_', "gone"}, {stop, 0}]).
-unsafe([{stop, '_', possibly}]).
start() -> ok.
