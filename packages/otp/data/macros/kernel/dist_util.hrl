-define(shutdown(Data), dist_util:shutdown(?MODULE, ?LINE, Data)).
-define(shutdown2(Data, Why), dist_util:shutdown(?MODULE, ?LINE, Data, Why)).

-ifndef(dist_debug).
-define(debug(_1), ok).
-else.
-define(debug(Value), erlang:display(Value)).
-endif.

-ifndef(dist_trace).
-define(trace(_1, _2), ok).
-else.
-define(trace(Format, Values), io:put_chars(io_lib:format(Format, Values))).
-endif.
