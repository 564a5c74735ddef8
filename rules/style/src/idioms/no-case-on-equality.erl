%%% === each way round
a(X) -> case X =:= idle of true -> wait; false -> work end.
%%             ^^^^^^^^ warning: style/no-case-on-equality
b(X) -> case 0 =/= (X + 1) of true -> (some); _ -> (none) end.
%%             ^^^^^^^^^^^ warning: style/no-case-on-equality
c(X) -> case (g(X) /= []) of false -> none; true -> some end.
%%                 ^^^^^ warning: style/no-case-on-equality
d(X) -> case X == {ok, <<"a">>} of true -> a; false -> other end.
%%             ^^^^^^^^^^^^^^^^ warning: style/no-case-on-equality
%%% --- fixed unsafe
a(X) -> case X of idle -> wait; _ -> work end.
b(X) -> case X + 1 of 0 -> (none); _ -> (some) end.
c(X) -> case (g(X)) of [] -> none; _ -> some end.
d(X) -> case X of {ok, <<"a">>} -> a; _ -> other end.

%%% === an if, and a comment that would stay behind
a(X) -> if X =:= idle -> wait; true -> work end.
%%           ^^^^^^^^ warning: style/no-case-on-equality
b(X) ->
    case X =/= idle of
%%         ^^^^^^^^ warning: style/no-case-on-equality
        %% There is work.
        true -> work;
        false -> wait
    end.
%%% --- unchanged

%%% === a pattern would differ
a(X) -> case X == 0 of true -> zero; false -> other end.
b(X, Y) -> case X =:= Y of true -> same; false -> other end.
c(X, Y) -> case X =:= a of true when Y -> both; _ -> other end.
d(X) -> if hd(X) =:= a -> first; true -> other end.
