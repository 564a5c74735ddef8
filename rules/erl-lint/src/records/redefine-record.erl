-module(m).
-record(user, {name}).
-record(user, {id}).
%% @2 error: redefine-record
-import_record(geo, [point]).
-import_record(other, [point, user]).
%% @2 error: redefine-record
%% @2 error: redefine-record
-record(point, {}).
%% @2 error: redefine-record
