%%% === cases and groups
%%% --- a_SUITE.erl
-module(a_SUITE).
-compile(export_all).
all() -> [listed, {group, used} | more()].
more() -> [from_helper].
groups() -> [{used, [], [grouped]}, {forgotten, [], [hidden]}, {spare, [], [listed]}].
%%                                   ^^^^^^^^^ warning: bugs/unreachable-test
init_per_suite(Config) -> Config.
init_per_testcase(lost, Config) -> Config.
listed(Config) -> helper(Config).
grouped(_) -> ok.
from_helper(_Config) -> ok.
lost(_Config) -> ok.
%% @1 warning: bugs/unreachable-test
helper(_Config) -> ok.
spare_helper(_Config) -> ok.
double(N) -> 2 * N.

%%% === an export shows a case wherever it stands
%%% --- a_SUITE.erl
-module(a_SUITE).
-export([all/0, one/1, two/1]).
all() -> [one].
one(_Config) -> helper().
helper() -> ok.
two(Config) when is_list(Config) -> ok.
%% @1 warning: bugs/unreachable-test

%%% === another module lists the cases
%%% --- a_SUITE.erl
-module(a_SUITE).
-compile(export_all).
all() -> helpers:all(?MODULE).
t_one(_Config) -> ok.

%%% === the build chooses the case
%%% --- a_SUITE.erl
-module(a_SUITE).
-export([all/0, quick/1, slow/1]).
-ifndef(CASE).
-define(CASE, quick).
-endif.
all() -> [?CASE].
quick(_Config) -> ok.
slow(_Config) -> ok.

%%% === switched off on purpose
%%% --- a_SUITE.erl
-module(a_SUITE).
-export([all/0, groups/0, one/1, flaky/1, slow/1]).
all() ->
    [one
     % flaky, {group, long}
    ].
groups() -> [{long, [], [slow]}].
one(_Config) -> ok.
flaky(_Config) -> ok.
slow(_Config) -> ok.

%%% === no suite
-module(m).
-export([all/0, one/1]).
all() -> [].
one(_Config) -> ok.

%%% === functions that are no cases
%%% --- a_SUITE.erl
-module(a_SUITE).
-export([all/0, one/1, init/1, bench_insert/1, client_id/1]).
all() -> [one].
one(_Config) -> ok.
init(_) -> {ok, []}.
bench_insert(_Config) -> ok.
client_id(Config) -> atom_to_binary(proplists:get_value(tc, Config)).
