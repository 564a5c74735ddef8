-module(m).
-nifs([hash/1, hash/2]).
-nifs([hash]).
hash(_Data) -> erlang:nif_error(not_loaded).
