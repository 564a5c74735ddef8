%%% === declarations
-module(m).
-callback init() -> ok.
-callback init() -> error.
-callback m:stop() -> ok.
-callback step(a) -> ok; (a, b) -> ok.
-optional_callbacks([init/0, init/0]).
-optional_callbacks([missing/0]).
%%% === beside behaviour_info/1
-module(m).
-callback init() -> ok.
behaviour_info(_) -> [].
