%%% === in the file
-module(m).
-compile(nowarn_bif_clash).
%% @2 error: nowarn-bif-clash
-compile({nowarn_bif_clash, {max, 2}}).
%% @2 error: nowarn-bif-clash
%%% === on the command line
%%% erlc: +nowarn_bif_clash
-module(m).
%% @file error: nowarn-bif-clash
