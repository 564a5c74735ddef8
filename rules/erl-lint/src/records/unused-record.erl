-module(m).
-include("h.hrl").
-compile({nowarn_unused_record, [spare]}).
-record(spare, {}).
-record(typed, {}).
-record(inner, {}).
-record(outer, {inner = #inner{}}).
-type t() :: #typed{}.
%%% --- h.hrl
-record(shared, {}).
