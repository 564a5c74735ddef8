-module(m).
-import(lists, [sum/1]).
f() -> {fun sum/1, fun lists:sum/1, fun f/0}.
%%      ^^^^^^^^^ error: fun-import
%%% === the fix
-module(m).
-import(lists, [sum/1]).
f() -> fun sum/1.
%%     ^^^^^^^^^ error: fun-import
%%% --- fixed
-module(m).
-import(lists, [sum/1]).
f() -> fun lists:sum/1.
