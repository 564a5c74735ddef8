-module(m).
-opaque handle() :: any().
%% @2 warning: underspecified-opaque
-opaque box(_T) :: term().
-type anything() :: term().
