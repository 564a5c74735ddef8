%%% rules: undefined-record, unused-record
-module(m).
-compile({nowarn_unused_record, [gone]}).
%% @2 error: undefined-record
early() -> #user{}.
%%         ^^^^^^^ error: undefined-record
-record(user, {name}).
-type t() :: #usr{}.
%%           ^^^^^^ error: undefined-record
late(#usre{}, X) when is_record(X, group) -> {#user{}, #other:thing{}, #_{}}.
%%   ^^^^^^^ error: undefined-record
%%                                 ^^^^^ error: undefined-record
%%                                                                     ^^^^ error: undefined-record
