%%% === never loaded
-module(m).
-nifs([]).
-nifs([hash/1]).
%% @2 warning: no-load-nif
hash(_) -> ok.
%%% === loaded through an import
-module(m).
-nifs([hash/1]).
-import(erlang, [load_nif/2]).
hash(_) -> load_nif("hash", 0).
