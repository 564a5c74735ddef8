%%% otp: 25
%%% === a module and a function of later releases
-module(m).
f(X) -> json:decode(X), maps:iterator(X, ordered), maps:iterator(X).
%%           ^^^^^^ warning: xref/too-new
%%                           ^^^^^^^^ warning: xref/too-new

%%% === code that is prepared
-module(m).
-define(IS_NEW, (?OTP_RELEASE >= 27)).
macro(X) -> ?IS_NEW andalso json:decode(X).
asks(X) -> erlang:system_info(otp_release) >= "27" andalso json:decode(X).
loads(X) -> code:ensure_loaded(json) =:= {module, json} andalso json:decode(X).
catches(X) -> try json:decode(X) catch _:_ -> X end.
-if(?OTP_RELEASE >= 27).
skipped(X) -> json:decode(X).
-endif.

%%% === the project brings the module itself
-module(m).
f(X) -> json:decode(X).
%%% --- json.erl
-module(json).
-export([decode/1]).
decode(X) -> X.
