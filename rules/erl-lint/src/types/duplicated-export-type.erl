-module(m).
-export_type([id/0, name/0, id/0]).
%% @2 warning: duplicated-export-type
-export_type([name/0, name/1]).
%% @2 warning: duplicated-export-type
%%% === the fix
-module(m).
-export_type([a/0, b/0, a/0]).
%% @2 warning: duplicated-export-type
-export_type([b/0]).
%% @2 warning: duplicated-export-type
%%% --- fixed
-module(m).
-export_type([a/0, b/0]).
