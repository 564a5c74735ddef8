-module(m).
%%% --- bare.hrl
-record(item, {id}).
%% @2 warning: include-guard
%%% --- in_part.hrl
-ifndef(IN_PART_HRL).
%% @2 warning: include-guard
-define(IN_PART_HRL, true).
-endif.
-record(item, {id}).
%%% --- guarded.hrl
-ifndef(GUARDED_HRL).
-define(GUARDED_HRL, true).
-ifdef(TEST).
-record(item, {id}).
-endif.
-endif.
