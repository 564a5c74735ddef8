-module(m).
-import(random, [uniform/0]).
-compile({nowarn_deprecated_function, [{erlang, phash, 2}]}).
f() -> {now(), erlang:now(), uniform(), erlang:phash(a, 2)}.
%%      ^^^^^ warning: deprecated-function
%%             ^^^^^^^^^^^^ warning: deprecated-function
%%                           ^^^^^^^^^ warning: deprecated-function
%%% === the fix is safe for a drop-in replacement
-module(m).
f(Q) -> {queue:lait(Q), net:ping(a), now(), erlang:phash(Q, 2)}.
%%       ^^^^^^^^^^^^^ warning: deprecated-function
%%                      ^^^^^^^^^^^ warning: deprecated-function
%%                                   ^^^^^ warning: deprecated-function
%%                                          ^^^^^^^^^^^^^^^^^^ warning: deprecated-function
%%% --- fixed
-module(m).
f(Q) -> {queue:liat(Q), net_adm:ping(a), now(), erlang:phash(Q, 2)}.
%%% --- fixed unsafe
-module(m).
f(Q) -> {queue:liat(Q), net_adm:ping(a), erlang:timestamp(), erlang:phash(Q, 2)}.
