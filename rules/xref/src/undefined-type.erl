%%% === types of OTP and of the project
-module(m).
-type own() :: ok.
-type a() :: calendar:date_time() | calendar:datetime() | erlang:timestamp().
%%                    ^^^^^^^^^ warning: xref/undefined-type
-type b() :: store:key() | store:key(ok) | store:secret() | elsewhere:t() | ?MODULE:own().
%%                               ^^^ warning: xref/undefined-type
%%                                               ^^^^^^ warning: xref/undefined-type
%%% --- store.erl
-module(store).
-export_type([key/0]).
-type key() :: secret().
-type secret() :: atom().

%%% === a type of a later release
%%% otp: 25
-module(m).
-type a() :: maps:iterator_order().
%%                ^^^^^^^^^^^^^^ warning: xref/undefined-type
