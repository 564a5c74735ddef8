-module(m).
-import(random, [uniform/0]).
-compile({nowarn_deprecated_function, [{erlang, phash, 2}]}).
f() -> {now(), erlang:now(), uniform(), erlang:phash(a, 2)}.
%%      ^^^^^ warning: deprecated-function
%%             ^^^^^^^^^^^^ warning: deprecated-function
%%                           ^^^^^^^^^ warning: deprecated-function
