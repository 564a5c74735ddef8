%%% === in a list
-module(m).
-compile([debug_info, [export_all]]).
%% @2 warning: export-all
%%% === on purpose
-module(m).
-compile([export_all, nowarn_export_all]).
%%% === on the command line
%%% erlc: +export_all
-module(m).
