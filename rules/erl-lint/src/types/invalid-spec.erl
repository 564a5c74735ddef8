-module(m).
-spec start() -> ok; (atom()) -> ok.
-spec m:start() -> ok.
-spec start(atom()) -> ok.
-spec lists:sort(list()) -> list().
start() -> ok.
