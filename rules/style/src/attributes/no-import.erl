-import(lists, [sum/1, max/1]).
%% @2 warning: style/no-import
f(L) -> {sum(L), max(L), max(1, 2)}.
%%% --- fixed unsafe
f(L) -> {lists:sum(L), lists:max(L), max(1, 2)}.
