-module(m).
-export_type([id/1]).
%% @2 error: undefined-type
-type user() :: {id(), nmae(), m:group(), other:group(), integer()}.
%%                     ^^^^^^ error: undefined-type
%%                             ^^^^^^^^^ error: undefined-type
-type id() :: integer().
-type name() :: binary().
