-module(m).
-import(lists, [sum/1, sort/1]).
%% @2 warning: unused-import
total(Items) -> sum(lists:sort(Items)).
