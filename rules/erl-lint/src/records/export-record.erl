-module(m).
-export_record([point, user]).
%% @2 error: export-record
-export_record([missing, missing]).
%% @2 error: export-record
%% @2 error: export-record
-export_record(point).
%% @2 error: export-record
-record #point{x}.
-record(user, {name}).
