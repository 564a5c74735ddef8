%%% === malformed, with arguments, repeated
-module(m).
-on_load(init).
%% @2 error: on-load
-on_load(init/1).
%% @2 error: on-load
-on_load(init/0).
%% @2 error: on-load
%%% === undefined
-module(m).
-on_load(inti/0).
%% @2 error: on-load
init() -> ok.
