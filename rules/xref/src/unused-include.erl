-module(m).
-include("idle.hrl").
%% @1 warning: xref/unused-include
-include("outer.hrl").
-include("types.hrl").
-include("options.hrl").
-include("for_tests.hrl").
-include_lib("kernel/include/file.hrl").
%% @1 warning: xref/unused-include
-spec f() -> id().
f() -> #inner{}.
-ifdef(TEST).
g() -> ?FIXTURE.
-endif.
%%% --- idle.hrl
-ifndef(IDLE_HRL).
-define(IDLE_HRL, true).
-define(IDLE, 1).
-endif.
%%% --- outer.hrl
-include("inner.hrl").
%%% --- inner.hrl
-record(inner, {}).
%%% --- types.hrl
-type id() :: term().
%%% --- options.hrl
-compile(inline).
%%% --- for_tests.hrl
-define(FIXTURE, 1).

%%% === a header that names a transform, or whose records a transform reads
-module(m).
-include_lib("stdlib/include/ms_transform.hrl").
-include("accessors.hrl").
-include("item.hrl").
-export_records([item]).
%%% --- accessors.hrl
-compile({parse_transform, exprecs}).
%%% --- item.hrl
-record(item, {id}).
