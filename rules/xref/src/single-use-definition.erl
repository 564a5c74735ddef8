%%% === used by one module, by two, by the header, by none
-module(m).
-include("h.hrl").
f() -> {?MINE, ?OURS, ?OUTER, #mine{}, #ours{}}.
%%% --- other.erl
-module(other).
-include("h.hrl").
f() -> {?OURS, ?OUTER}.
-ifdef(TEST).
g() -> #ours{}.
-endif.
%%% --- h.hrl
-ifndef(H_HRL).
-define(H_HRL, true).
-define(MINE, 1).
%% @1 warning: xref/single-use-definition
-define(OURS, 2).
-define(INNER, 3).
-define(OUTER, {?INNER}).
-define(IDLE, 4).
-record(mine, {a}).
%% @2 warning: xref/single-use-definition
-record(ours, {a}).
-endif.

%%% === hank's attribute
-module(m).
-include("h.hrl").
f() -> {?A, ?A(1), #r{}}.
%%% --- h.hrl
-hank([{single_use_hrl_attrs, [{"A", none}, r]}]).
-define(A, 1).
-define(A(X), X).
%% @1 warning: xref/single-use-definition
-record(r, {a}).
