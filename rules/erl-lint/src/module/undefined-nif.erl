-module(m).
-nifs([hash/1, hash/2]).
%% @2 error: undefined-nif
-nifs([hash]).
%% @2 error: undefined-nif
hash(_Data) -> erlang:nif_error(not_loaded).
