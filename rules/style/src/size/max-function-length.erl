%%% options: { "max": 3 }
%%% === comments and blank lines are free
f(X) ->
    % why

    g(X),
    ok.
g(X) ->
%% @1 warning: style/max-function-length
    case X of
        _ -> ok
    end.
%%% === unless they count
%%% options: { "max": 3, "countComments": true, "countBlankLines": true }
f(X) ->
%% @1 warning: style/max-function-length
    % why

    X.
%%% === Elvis does not count the closing lines
%%% options: { "max": 3, "likeElvis": true }
g(X) ->
    case X of
        _ -> ok
    end.
