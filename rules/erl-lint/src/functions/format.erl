%%% === certain mistakes
-module(m).
count(A) -> io:format("~p: ~p~n", [A]), io:format("~*.*f ~P", [1, 2, A, A, 3]).
none() -> io:fwrite("~s").
control(A) -> io_lib:format("~y", [A]), io_lib:format("~ltp", [A]).
list() -> io:format(user, "~p", atom).
unknown(Format, Args) -> io:format(Format, []), io:format("~p", Args).
%%% === level 2
%%% options: {"level": 2}
-module(m).
unknown(Format, Args) -> io:format(Format, []), io:format("~p", Args).
%%% === level 0
%%% erlc: +{warn_format,0}
-module(m).
none() -> io:fwrite("~s").
