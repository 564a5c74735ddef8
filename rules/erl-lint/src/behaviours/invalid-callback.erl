%%% === declarations
-module(m).
-callback init() -> ok.
-callback init() -> error.
%% @2 error: invalid-callback
-callback m:stop() -> ok.
%% @2 error: invalid-callback
-callback step(a) -> ok; (a, b) -> ok.
%%                       ^^^^^^^^^^^^ error: invalid-callback
-optional_callbacks([init/0, init/0]).
%% @2 error: invalid-callback
-optional_callbacks([missing/0]).
%% @2 error: invalid-callback
%%% === beside behaviour_info/1
-module(m).
-callback init() -> ok.
%% @2 error: invalid-callback
behaviour_info(_) -> [].
