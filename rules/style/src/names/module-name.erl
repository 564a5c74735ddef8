-module('ELDAPv3').
%% @2 warning: style/module-name
%%% === a suite
-module(http_SUITE).
%%% === a header goes by its file
-module(m).
%%% --- myRecords.hrl
-record(r, {}).
%% @file warning: style/module-name
