%%% === terms, updates and pure calls before a comma
-record(r, {a, b}).
f(X) ->
    {error, X},
%%  ^^^^^^^^^^ warning: ignored
    X#r{b = 1, a = 2},
%%             ^^^^^ warning: ignored
    X#{a => 1},
%%   ^^^^^^^^^ warning: ignored
    length(X),
%%  ^^^^^^^^^ warning: ignored
    self(),
%%  ^^^^^^ warning: ignored
    lists:reverse(X),
    ok.

%%% === a comparison that was meant as a match
f(File) -> ok == file:close(File), done.
%%            ^^^^^^^^^^^^^^^^^^^ warning: ignored

%%% === the results of branches and comprehensions
f(X) ->
    case X of a -> {error, X}; b -> []; _ -> ok end,
%%                 ^^^^^^^^^^ warning: ignored
    [{Y} || Y <- X],
%%   ^^^ warning: ignored
    try X() catch _:R -> {error, R} end,
    ok.

%%% === a branch that binds a variable for later is compiled for its value
f(X) ->
    case X of a -> Y = 1, {Y}; _ -> Y = 2 end,
    Y.

%%% === a value whose only use is dropped
f(X) ->
    N = length(X),
%%      ^^^^^^^^^ warning: ignored
    Kept = hd(X),
    {ok, N, Kept},
%%  ^^^^^^^^^^^^^ warning: ignored
    Kept.

%%% === a value that only a dead clause uses
f(X) ->
    N = X + 1,
%%        ^^^ warning: ignored
    case X of _ -> ok; a -> N end.

%%% === said to be unused
f(X) -> _ = {X}, _Sum = X + 1, ok.

%%% === a fun that is called on the spot, with an argument to evaluate first
f(X) -> (fun(Y) -> {Y} end)(f(X)), ok.
