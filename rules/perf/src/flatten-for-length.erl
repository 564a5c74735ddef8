%%% === measured
-import(lists, [flatten/1]).
f(L) -> {length(lists:flatten(L)), erlang:length(flatten([L, "x"]))}.
%%       ^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/flatten-for-length
%%                                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/flatten-for-length
g(L) -> {length(lists:flatten(L, [x])), length(L)}.
%%% --- fixed
-import(lists, [flatten/1]).
f(L) -> {lists:flatlength(L), lists:flatlength([L, "x"])}.
g(L) -> {length(lists:flatten(L, [x])), length(L)}.

%%% === the body of a macro is not reported at its uses
-define(WIDTH(Text), length(lists:flatten(Text))).
f(L) -> ?WIDTH(L).
