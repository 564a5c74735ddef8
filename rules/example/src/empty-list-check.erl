-module(m).
is_idle(Jobs) when length(Jobs) == 0 -> true.
%%                 ^^^^^^^^^^^^^^^^^ warning: empty-list-check
is_done(A, B) -> erlang:length(A ++ B) =:= 0.
%%               ^ warning: empty-list-check: walks all of A ++ B
is_last(Jobs) -> length(Jobs) == 1.
%%% --- fixed
-module(m).
is_idle(Jobs) when Jobs =:= [] -> true.
is_done(A, B) -> erlang:length(A ++ B) =:= 0.
is_last(Jobs) -> length(Jobs) == 1.
%%% --- fixed unsafe
-module(m).
is_idle(Jobs) when Jobs =:= [] -> true.
is_done(A, B) -> A ++ B =:= [].
is_last(Jobs) -> length(Jobs) == 1.
