-module(m).
-moduledoc "One.".
-moduledoc false.
%% @2 error: duplicate-doc
-doc "Starts it.".
-doc #{since => "1.0"}.
-doc "Stops it.".
%% @2 error: duplicate-doc
stop() -> ok.
-doc "Starts it.".
start() -> ok.
