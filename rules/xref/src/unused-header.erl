-module(m).
-include("outer.hrl").
-ifdef(TEST).
-include("for_tests.hrl").
-endif.
%%% --- outer.hrl
-include("inner.hrl").
%%% --- inner.hrl
-define(INNER, 1).
%%% --- for_tests.hrl
-define(FIXTURE, 1).
%%% --- forgotten.hrl
-define(FORGOTTEN, 1).
%% @file warning: xref/unused-header
