-module(m).
-export_type([public/0]).
-type public() :: inner().
-type inner() :: ok.
-type field() :: ok.
-record(r, {a :: field()}).
-type tree() :: [forest()].
%% @2 warning: unused-type
-type forest() :: [tree()].
%% @2 warning: unused-type
