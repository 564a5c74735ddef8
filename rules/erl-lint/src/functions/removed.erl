-module(m).
-compile({nowarn_removed, [pg2]}).
f() -> {erlang:get_stacktrace(), pg2:start()}.
%%      ^^^^^^^^^^^^^^^^^^^^^^^ warning: removed
%%% === the fix
-module(m).
f() -> rpc:safe_multi_server_call(name, ping).
%%     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: removed
%%% --- fixed unsafe
-module(m).
f() -> rpc:multi_server_call(name, ping).
