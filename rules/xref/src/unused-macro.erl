-module(m).
-include("shared.hrl").
-define(UNUSED, 1).
%% @1 warning: xref/unused-macro
-define(INNER, 2).
-define(OUTER, ?INNER).
-define(FOR_TESTS, 3).
-define(SWITCH, true).
%% ?UNUSED
f() -> ?OUTER.
-ifndef(SWITCH).
g() -> ?FOR_TESTS.
-endif.
%%% --- other.erl
-module(other).
-include("shared.hrl").
-include_lib("kernel/include/logger.hrl").
f() -> ?SHARED.
%%% --- shared.hrl
-ifndef(SHARED_HRL).
-define(SHARED_HRL, true).
-define(SHARED, 1).
-define(FORGOTTEN, 2).
%% @1 warning: xref/unused-macro
-endif.

%%% === hank's attribute and its ignore, and ELP's comment
-module(m).
-hank([{unused_macros, ["A", {"B", 1}]}]).
-define(A, 1).
-define(B(X), X).
-define(B, 2).
%% @1 warning: xref/unused-macro
-define(C, 3).
% elp:ignore W0002 (unused_macro)
-define(D, 4).
%%% --- rebar.config
{hank, [{ignore, [{"m.erl", unused_macros, ["C"]}]}]}.
