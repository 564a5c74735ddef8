-module(m).
-import(lists, [sum/1, sort/1]).
total(Items) -> sum(lists:sort(Items)).
