-module(m).
f(L) -> {lists:sort, lists:sort(L), g(lists:sum)}.
