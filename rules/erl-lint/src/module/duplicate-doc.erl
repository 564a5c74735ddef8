-module(m).
-moduledoc "One.".
-moduledoc false.
-doc "Starts it.".
-doc #{since => "1.0"}.
-doc "Stops it.".
stop() -> ok.
-doc "Starts it.".
start() -> ok.
