%%% === some functions
-module(m).
-compile({inline, [init/0]}).
init() -> erlang:load_nif("hash", 0).
%%        ^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: nif-inline
%%% === none
-module(m).
-compile({inline, []}).
init() -> erlang:load_nif("hash", 0).
