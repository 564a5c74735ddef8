-module(m).
-export_type([id]).
%% @2 error: export-type
-export_type(id/0).
%% @2 error: export-type
-export_type([id/0, {name, 0}]).
