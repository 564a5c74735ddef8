%%% === in the file
-module(m).
-compile(nowarn_bif_clash).
-compile({nowarn_bif_clash, {max, 2}}).
%%% === on the command line
%%% erlc: +nowarn_bif_clash
-module(m).
