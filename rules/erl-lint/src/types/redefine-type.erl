%%% === twice
-module(m).
-type id() :: integer().
-opaque id() :: binary().
-type id(T) :: T.
%%% === built in
%%% otp: 25
-module(m).
-type timeout() :: integer().
