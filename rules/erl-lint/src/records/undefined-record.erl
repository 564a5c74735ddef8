-module(m).
-compile({nowarn_unused_record, [gone]}).
early() -> #user{}.
-record(user, {name}).
-type t() :: #usr{}.
late(#usre{}, X) when is_record(X, group) -> {#user{}, #other:thing{}, #_{}}.
