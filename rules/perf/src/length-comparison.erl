%%% === empty or not
a(L) when is_list(L) andalso length(L) == 0 -> empty.
%%                                     ^^^^ warning: perf/length-comparison
b(L) when 0 < length(L) -> some.
%%          ^^^^^^^^^^^ warning: perf/length-comparison
c(L, M) -> length(L -- M) =:= 0.
%%                        ^^^^^ warning: perf/length-comparison
d(L) when not (length(L) < 1) -> some.
%%                       ^^^ warning: perf/length-comparison
%%% --- fixed
a(L) when is_list(L) andalso L =:= [] -> empty.
b(L) when 0 < length(L) -> some.
c(L, M) -> length(L -- M) =:= 0.
d(L) when not (length(L) < 1) -> some.
%%% --- fixed unsafe
a(L) when is_list(L) andalso L =:= [] -> empty.
b(L) when L =/= [] -> some.
c(L, M) -> (L -- M) =:= [].
d(L) when not (L =:= []) -> some.

%%% === short
a(L) -> length(L) == 2.
%%                ^^^^ warning: perf/length-comparison
b(L) -> length(L) > 1.
%%                ^^^ warning: perf/length-comparison
c(L) -> case length(L) of 0 -> none; _ -> some end.
%%      ^^^^ warning: perf/length-comparison
d(L, X) -> case {X, length(L)} of {_, 1} -> one; _ -> other end.
%%         ^^^^ warning: perf/length-comparison
e(L) when length(L) >= 0 -> list.
%%                  ^^^^ warning: perf/length-comparison: only to see that it is one
%%% --- unchanged

%%% === longer, or not a literal
-define(LIMIT, 1).
a(L, N) -> {length(L) == 3, length(L) > 2, length(L) == N, length(L) > ?LIMIT, length(L) + 1}.
b(L) -> case length(L) of 5 -> five; N -> N end.

%%% === the limit is an option
%%% options: { "maxLength": 3 }
a(L) -> length(L) == 3.
%%                ^^^^ warning: perf/length-comparison

%%% === filters, other builds and macros
a(Ls) -> {[L || L <- Ls, length(L) == 0], [L || L <- Ls, length(g(L)) == 0]}.
%%                                 ^^^^ warning: perf/length-comparison
%%                                                                    ^^^^ warning: perf/length-comparison
-ifdef(TEST).
-define(IS_EMPTY(L), length(L) == 0).
%%                             ^^^^ warning: perf/length-comparison
-endif.
%%% --- fixed unsafe
a(Ls) -> {[L || L <- Ls, L =:= []], [L || L <- Ls, g(L) =:= []]}.
-ifdef(TEST).
-define(IS_EMPTY(L), L =:= []).
-endif.
