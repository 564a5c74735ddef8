%%% === timers, other nodes and proc_lib
-module(m).
f(Node, Args) ->
    timer:apply_after(1, store, fecth, [key]),
%%                              ^^^^^ warning: bugs/undefined-mfa
    timer:tc(store, fetch, []),
%%                  ^^^^^ warning: bugs/undefined-mfa
    rpc:call(Node, store, hidden, [], 1000),
%%                        ^^^^^^ warning: bugs/undefined-mfa
    rpc:multicall(store, gone, [], 1000),
%%                       ^^^^ warning: bugs/undefined-mfa
    erpc:cast(Node, lists, revers, [[]]),
%%                         ^^^^^^ warning: bugs/undefined-mfa
    proc_lib:spawn_link(store, gone, Args),
%%                             ^^^^ warning: bugs/undefined-mfa
    proc_lib:start_link(store, fetch, Args),
    erpc:call(Node, store, fetch, [key]),
    rpc:call(Node, elsewhere, anything, []).
prepared(Node) ->
    case rpc:call(Node, store, newer, []) of
        {badrpc, {'EXIT', {undef, _}}} -> old;
        Result -> Result
    end.
%%% --- store.erl
-module(store).
-export([fetch/1]).
fetch(_) -> hidden().
hidden() -> ok.

%%% === child specifications
-module(m).
-export([start_link/1]).
start_link(_) -> ok.
init(_) ->
    Start = {m, start, []},
%%              ^^^^^ warning: bugs/undefined-mfa
    {ok, {#{strategy => one_for_one}, [
        #{id => a, start => {m, start_link, []}},
%%                              ^^^^^^^^^^ warning: bugs/undefined-mfa
        #{id => b, start => Start},
        {c, {m, start_lnk, [1]}, permanent, 5000, worker, [m]},
%%              ^^^^^^^^^ warning: bugs/undefined-mfa
        #{id => d, start => {m, start_link, [1]}},
        #{start => {m, no_child, []}}
    ]}}.

%%% === simple_one_for_one adds arguments
-module(m).
-export([start_link/1]).
start_link(_) -> ok.
init(_) -> {ok, {#{strategy => simple_one_for_one}, [#{id => a, start => {m, start_link, []}}]}}.

%%% === a team's wrappers
%%% options: { "wrappers": ["jobs:run(_, MFA)", "hooks:add_*(Module, Function, Arity)"] }
-module(m).
-ignore_xref([{lists, later, 0}]).
f() ->
    jobs:run(daily, {lists, sort, []}),
%%                          ^^^^ warning: bugs/undefined-mfa
    jobs:run(daily, {lists, later, []}),
    hooks:add_first(lists, sort, 3),
%%                         ^^^^ warning: bugs/undefined-mfa
    hooks:add_first(lists, sort, 1).
