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
%%% === the fix
-module(m).
-record(state, {n}).
%% @2 warning: unused-record
f(S) -> {#stat{}, S#staet.n, is_record(S, sate)}.
%%       ^^^^^^^ error: undefined-record
%%                 ^^^^^^^^ error: undefined-record
%%                                        ^^^^ error: undefined-record
%%% --- fixed unsafe
-module(m).
-record(state, {n}).
f(S) -> {#state{}, S#state.n, is_record(S, state)}.
