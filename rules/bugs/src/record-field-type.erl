%%% === types of every kind
-module(m).
-type id() :: integer().
-record(r, {
    name = binary(),
%%         ^^^^^^^^ warning: bugs/record-field-type
    ids = [id()],
%%        ^^^^^^ warning: bugs/record-field-type
    jobs = queue:queue(),
%%         ^^^^^^^^^^^^^ warning: bugs/record-field-type
    owner = store:owner()
%%          ^^^^^^^^^^^^^ warning: bugs/record-field-type
}).
%%% --- fixed unsafe
-module(m).
-type id() :: integer().
-record(r, {
    name :: binary(),
    ids :: [id()],
    jobs :: queue:queue(),
    owner :: store:owner()
}).
%%% --- store.erl
-module(store).
-export_type([owner/0]).
-type owner() :: pid().

%%% === functions, even with the name of a type
-module(m).
-record(r, {a = node(), b = timeout(), c = queue:new(), d = elsewhere:t(), e = no_type()}).
timeout() -> 5000.

%%% === a field that has a type already
-module(m).
-record(r, {a = list() :: list()}).
%%              ^^^^^^ warning: bugs/record-field-type
%%% --- unchanged
