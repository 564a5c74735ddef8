-module(m).
-export_type([id/1]).
%% @2 error: undefined-type
-type user() :: {id(), nmae(), m:group(), other:group(), integer()}.
%%                     ^^^^^^ error: undefined-type
%%                             ^^^^^^^^^ error: undefined-type
-type id() :: integer().
-type name() :: binary().
%%% === the fix
-module(m).
-export_type([usres/0]).
%% @2 error: undefined-type
-type users() :: list().
-type account() :: {acount()}.
%%                  ^^^^^^^^ error: undefined-type
%%% --- fixed unsafe
-module(m).
-export_type([users/0]).
-type users() :: list().
-type account() :: {account()}.
