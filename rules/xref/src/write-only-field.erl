%%% === set, and read in each way
-module(m).
-record(s, {built, updated, accessed, matched, indexed, tested, idle}).
%%          ^^^^^ warning: xref/write-only-field
%%                 ^^^^^^^ warning: xref/write-only-field
f(S) -> #s{built = 1, accessed = S#s.accessed, matched = 1, indexed = #s.indexed, tested = 1}.
g(#s{matched = M} = S) -> S#s{updated = M}.
-ifdef(TEST).
t(S) -> S#s.tested.
-endif.

%%% === read by another module
-module(m).
-include("user.hrl").
new() -> #user{name = a, age = 1}.
%%% --- other.erl
-module(other).
-include("user.hrl").
name(#user{name = Name}) -> Name.
%%% --- user.hrl
-record(user, {name, age}).
%%                   ^^^ warning: xref/write-only-field

%%% === a record for other code, and a pattern for ETS
-module(m).
-record(event, {kind}).
-record(row, {key, value}).
f(R) -> {#event{kind = a}, R#row.key, #row{value = 1}, ets:match(t, #row{value = '$1', _ = '_'})}.
