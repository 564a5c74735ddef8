-module(m).
-import(lists, [sum/1, sort/1]).
%% @2 warning: unused-import
total(Items) -> sum(lists:sort(Items)).
%%% === the fix
-module(m).
-import(lists, [sort/1, sum/1, seq/2, last/1]).
%% @2 warning: unused-import
%% @2 warning: unused-import
%% @2 warning: unused-import
-import(maps, [get/2, put/3]).
%% @2 warning: unused-import
%% @2 warning: unused-import
f(L) -> sum(L).
-ifdef(TEST).
g(L) -> last(L).
-endif.
%%% --- fixed
-module(m).
-import(lists, [sum/1, last/1]).
f(L) -> sum(L).
-ifdef(TEST).
g(L) -> last(L).
-endif.
%%% === no fix where a misspelt call may need it
-module(m).
-import(lists, [reverse/1]).
%% @2 warning: unused-import
f(L) -> revers(L).
%%% --- unchanged
%%% === no fix where it is called, though no call is allowed there
-module(m).
-import(lists, [sum/1]).
%% @2 warning: unused-import
f(<<X:(sum([8]))>>) -> X.
%%% --- unchanged
%%% === no fix where a form that does not parse may need it
%%% rules: unused-import, syntax-error
-module(m).
-import(lists, [reverse/1]).
%% @2 warning: unused-import
f(L) -> reverse(L.
%%               ^ error: syntax-error
%%% --- unchanged
