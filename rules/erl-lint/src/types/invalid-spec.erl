-module(m).
-spec start() -> ok; (atom()) -> ok.
%%                   ^^^^^^^^^^^^^^ error: invalid-spec
-spec m:start() -> ok.
%% @2 error: invalid-spec
-spec start(atom()) -> ok.
%% @2 error: invalid-spec
-spec lists:sort(list()) -> list().
%% @2 error: invalid-spec
start() -> ok.
%%% === the fix
-module(m).
-spec strat() -> ok.
%% @2 error: invalid-spec
start() -> ok.
%%% --- fixed unsafe
-module(m).
-spec start() -> ok.
start() -> ok.
