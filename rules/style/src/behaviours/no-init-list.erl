%%% === each clause takes a list
-behaviour(supervisor).
init([]) -> ignore;
%% @1 warning: style/no-init-list
init(All = [_]) -> {ok, All}.
%% @1 warning: style/no-init-list
%%% === one clause does not
-behaviour(supervisor).
init([]) -> ignore;
init(Other) -> {ok, Other}.
%%% === no behaviour
init([]) -> ok.
