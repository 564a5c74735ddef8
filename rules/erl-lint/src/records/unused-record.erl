-module(m).
-include("h.hrl").
-compile({nowarn_unused_record, [spare]}).
-record(spare, {}).
-record(typed, {}).
-record(inner, {}).
%% @2 warning: unused-record
-record(outer, {inner = #inner{}}).
%% @2 warning: unused-record
-type t() :: #typed{}.
%%% --- h.hrl
-record(shared, {}).
