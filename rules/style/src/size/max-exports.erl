%%% options: { "max": 2 }
%%% === all lists add up
-module(m).
%% @2 warning: style/max-exports
-export([a/0, a/1]).
-ifdef(TEST).
-export([b/0]).
-endif.
%%% === a function counts once
-module(m).
-export([a/0, a/1]).
-export([a/0]).
