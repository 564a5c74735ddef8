%%% === each branch binds it
-module(m).
size_of(Term, _Options) ->
    case Term of
        {_Size} -> ok;
%%       ^^^^^ warning: used-ignored-var
        [_Size] -> ok
%%       ^^^^^ warning: used-ignored-var
    end,
    _Size.
%%% --- fixed
-module(m).
size_of(Term, _Options) ->
    case Term of
        {Size} -> ok;
        [Size] -> ok
    end,
    Size.

%%% === the name is taken
-module(m).
add(_N, N) -> _N + N.
%%  ^^ warning: used-ignored-var
%%% --- unchanged

%%% === a macro's own variable
-module(m).
-define(TWICE(X), begin _Once = X, _Once + _Once end).
double(N) -> ?TWICE(N).
