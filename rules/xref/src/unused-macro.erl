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
