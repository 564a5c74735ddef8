%%% === in a module and in a header
-module(m).
-include("user.hrl").
-record(state, {set, read, indexed, for_tests, idle}).
%%                                             ^^^^ warning: xref/unused-record-field
-record(row, {a, b}).
f(S) -> {#state{set = 1}, S#state.read, #state.indexed, record_info(fields, row)}.
-ifdef(TEST).
g(#state{for_tests = X}) -> X.
-endif.
%%% --- other.erl
-module(other).
-include("user.hrl").
name(#user{name = Name}) -> Name.
%%% --- user.hrl
-record(user, {name, nickname}).
%%                   ^^^^^^^^ warning: xref/unused-record-field

%%% === a header for other projects
%%% options: { "publicHeaders": ["api*.hrl"] }
-module(m).
-include("api.hrl").
%%% --- api.hrl
-record(user, {name}).

%%% === hank's attribute
-module(m).
-hank ignore.
-record(user, {name}).
f() -> #user{}.
