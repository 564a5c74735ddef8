-module(m).
-import(other, [min/2]).
%% @2 warning: bif-clash
-compile({no_auto_import, [floor/1]}).
max(A, _) -> A.
floor(A) -> A.
f() -> {max(1, 2), erlang:max(1, 2), floor(1), fun max/2}.
%%      ^^^^^^^^^ warning: bif-clash
%%                                             ^^^^^^^^^ warning: bif-clash
