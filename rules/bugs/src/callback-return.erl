%%% === gen_server
-module(m).
-behaviour(gen_server).
-export([init/1, handle_call/3, handle_cast/2, handle_info/2]).
-record(state, {n}).
init(bare) -> #state{};
%%            ^^^^^^^^ warning: bugs/callback-return
init(never) -> exit(never), ok;
init(N) -> {ok, #state{n = N}, hibernate}.
handle_call(get, _, S) -> {reply, S};
%%                        ^^^^^^^^^^ warning: bugs/callback-return
handle_call(stop, _, S) -> {stop, normal, ok, S};
handle_call(Tag, _, S) -> {Tag, ok, S}.
handle_cast(a, S) ->
    Result = {reply, ok, S},
    Result;
%%  ^^^^^^ warning: bugs/callback-return
handle_cast(b, S) -> step(S);
handle_cast(c, S) -> shared(S).
handle_info(_, S) ->
    try shared(S) of
        ok -> {noreply, S}
    catch
        _:_ -> ok
%%             ^^ warning: bugs/callback-return
    end.
step(done) -> {stop, normal};
%%            ^^^^^^^^^^^^^^ warning: bugs/callback-return
step([_ | S]) -> step(S).
shared(info) -> ok;
shared(S) -> {noreply, S}.

%%% === a helper of two callbacks, and a call whose result is known
-module(m).
-behaviour(gen_server).
handle_call(_, _, S) -> next(call, S).
handle_cast(_, S) -> next(cast, S).
handle_info(Message, _) -> logger:error("unexpected ~p", [Message]).
%%                         ^ warning: bugs/callback-return: from handle_info/2
next(call, S) when S > 0 -> {reply, ok, S};
next(_, S) -> {ok, S}.
%%            ^^^^^^^ warning: bugs/callback-return

%%% === gen_statem, whose states are found from init
-module(m).
-behaviour(gen_statem).
-export([init/1, callback_mode/0, idle/3, busy/3, api/3]).
callback_mode() -> [state_functions, state_enter].
init(_) -> {ok, idle, data}.
idle(cast, go, Data) -> {next_state, busy, Data};
idle(_, _, _) -> keep_state.
%%               ^^^^^^^^^^ warning: bugs/callback-return
busy(_, _, Data) -> {noreply, Data}.
%%                  ^^^^^^^^^^^^^^^ warning: bugs/callback-return
api(_, _, _) -> ok.

%%% === gen_event
-module(m).
-behaviour(gen_event).
handle_event(_, S) -> {noreply, S}.
%%                    ^^^^^^^^^^^^ warning: bugs/callback-return
handle_call(_, S) -> {ok, reply, S}.

%%% === supervisor
-module(m).
-behaviour(supervisor).
init(a) -> {ok, {#{}, []}};
init(b) -> {ok, #{}, []};
%%         ^^^^^^^^^^^^^ warning: bugs/callback-return
init(c) -> {ok, []}.
%%         ^^^^^^^^ warning: bugs/callback-return

%%% === one init for two behaviours
-module(m).
-behaviour(supervisor).
-behaviour(gen_server).
init(server) -> {ok, state, 0}.

%%% === a behaviour that is started and not declared
-module(m).
-behaviour(gen_statem).
start() -> supervisor:start_link(?MODULE, top).
init(top) -> {ok, {#{}, []}}.

%%% === an init that proc_lib runs
-module(m).
-behaviour(gen_server).
init(refused) -> ok;
init(State) -> gen_server:enter_loop(?MODULE, [], State).

%%% === no behaviour
-module(m).
handle_call(_, _, _) -> ok.

%%% === a crash that is meant, and another module's result
-module(m).
-behaviour(gen_server).
handle_cast(forbidden, _State) -> {shutdown, protocol_violation};
handle_cast({Module, Request}, State) ->
    case Module:handle(Request, State) of
        {ok, New} -> {ok, New};
        {done, New} -> {ok, New}
%%                     ^^^^^^^^^ warning: bugs/callback-return
    end.

%%% === in a test
%%% --- test/crasher.erl
-module(crasher).
-behaviour(gen_server).
handle_cast(crash, _State) -> crash.
