-module(m).
f(L) -> {lists:sort, lists:sort(L), g(lists:sum)}.
%%       ^^^^^ error: illegal-expr
%%                                    ^^^^^ error: illegal-expr
