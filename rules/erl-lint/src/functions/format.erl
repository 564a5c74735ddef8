%%% === certain mistakes
-module(m).
count(A) -> io:format("~p: ~p~n", [A]), io:format("~*.*f ~P", [1, 2, A, A, 3]).
%%                                ^^^ warning: format
none() -> io:fwrite("~s").
%%                  ^^^^ warning: format
control(A) -> io_lib:format("~y", [A]), io_lib:format("~ltp", [A]).
%%                          ^^^^ warning: format
%%                                                    ^^^^^^ warning: format
list() -> io:format(user, "~p", atom).
%%                              ^^^^ warning: format
unknown(Format, Args) -> io:format(Format, []), io:format("~p", Args).
%%% === level 2
%%% options: {"level": 2}
-module(m).
unknown(Format, Args) -> io:format(Format, []), io:format("~p", Args).
%%                                 ^^^^^^ warning: format
%%                                                              ^^^^ warning: format
%%% === level 0
%%% erlc: +{warn_format,0}
-module(m).
none() -> io:fwrite("~s").
