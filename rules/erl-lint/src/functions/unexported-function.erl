-module(m).
-export([start/0]).
-callback init() -> ok.
start() -> {?MODULE:start(), ?MODULE:loop(), fun m:loop/0, m:module_info(), m:behaviour_info(callbacks)}.
%%                            ^^^^^^^^^^^^^ warning: unexported-function
%%                                           ^^^^^^^^^^^^ warning: unexported-function
loop() -> ok.
%%% === the fix
-module(m).
loop() -> ?MODULE:loop(), ?MODULE:missing().
%%         ^^^^^^^^^^^^^ warning: unexported-function
%%                         ^^^^^^^^^^^^^^^^ warning: unexported-function
%%% --- fixed unsafe
-module(m).
-export([loop/0]).
loop() -> ?MODULE:loop(), ?MODULE:missing().
