%%% === every way to name a function
-module(m).
-export([called/0, as_fun/0, imported/0, spawned/1, spawned/2, child/1, completed/2]).
%%                                                  ^^^^^^^^^ warning: xref/unused-export
-export([dynamic/1, in_skipped/0, local/0, recursive/0, excused/0]).
%%                                ^^^^^^^ warning: xref/unused-export
%%                                         ^^^^^^^^^^^ warning: xref/unused-export
-ignore_xref([excused/0]).
recursive() -> recursive(), local().
local() -> ok.
%%% --- user.erl
-module(user).
-import(m, [imported/0]).
f(Module) ->
    m:called(), imported(), Module:dynamic(1),
    spawn(m, spawned, [fun m:as_fun/0]),
    [{m, child, [a]}, {m, completed, [a]}].
-ifdef(DEBUG).
g() -> m:in_skipped().
-endif.

%%% === callbacks, tests and entry points
%%% options: { "entryPoints": ["api", "server:start_*"] }
%%% --- server.erl
-module(server).
-behaviour(gen_statem).
-export([start_link/0, init/1, callback_mode/0, idle/3, stop/0]).
%%                                                      ^^^^^^ warning: xref/unused-export
%%% --- api.erl
-module(api).
-export([anything/0]).
%%% --- test/server_SUITE.erl
-module(server_SUITE).
-export([all/0, starts/1]).
