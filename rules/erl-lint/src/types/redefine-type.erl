%%% === twice
-module(m).
-type id() :: integer().
-opaque id() :: binary().
%% @2 error: redefine-type
-type id(T) :: T.
%%% === built in
%%% otp: 25
-module(m).
-type timeout() :: integer().
%% @2 error: redefine-type
