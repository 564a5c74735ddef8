-module(m).
-record(partly, {a :: atom(), b}).
%% @2 warning: untyped-record
-record(fully, {a = x :: atom()}).
-record(empty, {}).
