-module(m).
-compile({nowarn_removed, [pg2]}).
f() -> {erlang:get_stacktrace(), pg2:start()}.
%%      ^^^^^^^^^^^^^^^^^^^^^^^ warning: removed
