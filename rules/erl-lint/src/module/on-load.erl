%%% === malformed, with arguments, repeated
-module(m).
-on_load(init).
-on_load(init/1).
-on_load(init/0).
%%% === undefined
-module(m).
-on_load(inti/0).
init() -> ok.
