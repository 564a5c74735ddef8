%%% options: { "calls": [{ "match": "timer:sleep/1", "reason": "wait for a message", "except": ["*_SUITE"] }] }

%%% === however the call is spelt
-module(m).
-import(timer, [sleep/1]).
-define(NAP, timer:sleep(1)).
f(Args) ->
    timer:sleep(1),
%%  ^^^^^^^^^^^^^^ warning: restricted-calls: timer:sleep/1 is restricted: wait for a message
    sleep(1),
%%  ^^^^^^^^ warning: restricted-calls
    ?NAP,
%%   ^ warning: restricted-calls
    lists:map(fun timer:sleep/1, [1]),
%%            ^^^^^^^^^^^^^^^^^ warning: restricted-calls
    apply(timer, sleep, [1]),
%%  ^ warning: restricted-calls
    erlang:apply(timer, sleep, [1 | []]),
%%  ^ warning: restricted-calls
    spawn(node(), timer, sleep, [1]),
%%  ^ warning: restricted-calls
    apply(timer, sleep, [1, 2]),
    apply(timer, sleep, Args),
    timer:seconds(1).

%%% === an exempt module
-module(db_SUITE).
f() -> timer:sleep(1).

%%% === a module may call itself
-module(timer).
sleep(0) -> ok;
sleep(N) -> sleep(N - 1), ?MODULE:sleep(0).

%%% === a wildcard covers what only the running program knows
%%% options: { "calls": [{ "match": ["os:*", "*:unsafe_*/1", "erlang:list_to_atom/*"] }] }
-module(m).
f(M, F, Args) ->
    os:F(),
%%  ^ warning: restricted-calls: os:_/0 is restricted
    apply(os, cmd, Args),
%%  ^ warning: restricted-calls: os:cmd/_
    M:unsafe_read(1),
%%  ^ warning: restricted-calls
    list_to_atom("a"),
%%  ^ warning: restricted-calls: erlang:list_to_atom/1
    _ = fun list_to_atom/1,
%%      ^ warning: restricted-calls
    M:F(1),
    db:unsafe_read(1, 2).

%%% === a local function hides the BIF
%%% options: { "calls": [{ "match": "erlang:error" }] }
-module(m).
-compile({no_auto_import, [error/1]}).
-include_lib("lib/checks.hrl").
error(Reason) -> ?CHECK(Reason).
f() -> error(oops).
%%% --- lib/checks.hrl
-define(CHECK(X), erlang:error(X)).
