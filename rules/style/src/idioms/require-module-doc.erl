%%% === none
%% A plain comment.
-module(m).
%% @2 warning: style/require-module-doc

%%% === hidden
-module(m).
-moduledoc false.

%%% === EDoc
%% @doc Counts.
-module(m).

%%% === a suite
-module(m_SUITE).
