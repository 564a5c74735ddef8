%%% === a catch-all shadows every clause below
f(_) -> any;
f(a) -> a;
%% @1 warning: nomatch
f(b) -> b.
%% @1 warning: nomatch

%%% === through records, strings, macros and binaries
-record(r, {a, b}).
-define(ONE, 1).
f(#r{}) -> any;
f({r, 1, _}) -> one;
%% @1 warning: nomatch
f("ab" ++ _) -> prefix;
f("abc") -> whole;
%% @1 warning: nomatch
f(1) -> integer;
f(1.0) -> float;
f(?ONE) -> macro;
%% @1 warning: nomatch
f(<<"get">>) -> first;
f(<<"g", "et">>) -> second.
%% @1 warning: nomatch

%%% === a guard, a bound variable or a repeated one lets values through
f(X, X) -> same;
f(X, _) when X > 1 -> large;
f(X, Y) -> case X of Y -> equal; _ -> other end.

%%% === the compiler does not look past a change from variables to constructors
f(_, []) -> empty;
f(a, [_ | _]) -> a;
f(a, []) -> never.

%%% === handlers
f(F) -> try F() catch _ -> thrown; error:_ -> failed; throw:stop -> stopped end.
%%                                                    ^^^^^^^^^^ warning: nomatch

%%% === a map with fewer keys, from OTP 28
f(#{a := _}) -> 1;
f(#{a := _, b := _}) -> 2.
%% @1 warning: nomatch

%%% === but not before
%%% otp: 27
f(#{a := _}) -> 1;
f(#{a := _, b := _}) -> 2.

%%% === a subject of known shape
f(X) ->
    T = {ok, X},
    case T of {ok, 1} -> 1; error -> 2; _ -> 3 end,
%%                          ^^^^^ warning: nomatch
    [_] = {X}.
%%  ^^^ warning: nomatch
%%  ^^^^^^^^^ warning: nomatch

%%% === a setting in a macro is left alone, and so is the code that it turns off
-define(DEBUG, false).
f(X) ->
    case ?DEBUG of
        true -> case X of _ -> 1; a -> 2 end;
        false -> quiet
    end.

%%% === booleans
f(X) -> case X > 0 of true -> 1; false -> 2; _ -> 3 end.
%%                                           ^ warning: nomatch
g(X) -> case is_atom(X) of ok -> 1; _ -> 2 end.
%%                         ^^ warning: nomatch

%%% === guards and filters
f(X) when 1 > 2 -> X;
%% @1 warning: nomatch
f(X) when X > 1, false -> X.
g(L) -> [X || X <- L, false].
%%      ^^^^^^^^^^^^^^^^^^^^ warning: nomatch

%%% === patterns and segments that match nothing
f({a, _} = [_]) -> 1;
%% @1 warning: nomatch
f(<<256>>) -> 2;
%%  ^^^ warning: nomatch
f(<<-1>>) -> 3;
%%  ^^ warning: nomatch
f(<<1.5:8>>) -> 4;
%%  ^^^^^ warning: nomatch
f(<<_:(-1)>>) -> 5;
%%  ^^^^^^ warning: nomatch
f(<<16#110000/utf8>>) -> 6;
%%  ^^^^^^^^^^^^^^ warning: nomatch
f(<<-128/signed, 255>>) -> 7.

%%% === two patterns under one key of a map
f(#{a := 1, a := 2}) -> 1;
%% @1 warning: nomatch
f(#{<<"a">> := 1, <<97>> := 2}) -> 2;
%% @1 warning: nomatch
f(#{a := 1, b := 2}) -> 3.

%%% === a variable that compares takes everything only if both values are known
f(Wanted, Given) ->
    case Given of Wanted -> same; _ -> other end.
g() ->
    One = 1,
    case 2 of
        One -> same;
%%      ^^^ warning: nomatch
        _ -> other
    end.

%%% === a record that is not defined is not known to cover anything
f(#unknown{}) -> 1;
f(#unknown{a = 1}) -> 2;
f(_) -> 3.

%%% === an unknown transform may give the code any meaning
-compile({parse_transform, mystery}).
f(_) -> 1;
f(a) -> 2.

%%% === switched off
%%% erlc: +nowarn_opportunistic
f(_) -> 1;
f(a) -> 2.
