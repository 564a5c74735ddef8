%%% === the names differ
-module(other).
%% @2 error: xref/module-name

%%% === the compiler is told to allow it
%%% erlc: +no_error_module_mismatch
-module(other).

%%% === an escript may have any name
%%% --- tool.escript
#!/usr/bin/env escript
-module(other).
main(_) -> ok.
