f(X) -> {size(X), erlang:list_to_atom(X), gen_server:call(X, a, 1)}.
%%       ^^^^^^^ warning: style/no-caveat-call
%%                ^^^^^^^^^^^^^^^^^^^^^^ warning: style/no-caveat-call
%%% === the module's own function
-compile({no_auto_import, [size/1]}).
size(_) -> 0.
f(X) -> size(X).
