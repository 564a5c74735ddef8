%% Nodes of all kinds. Its mistakes are there to be found again in the forms.
-module(sample).
-export([data/2, control/1, missing/0]).
-import(lists, [sort/1]).
-import_record(other, [remote]).
-export_type([all/1]).
-record(row, {key, value = 0 :: integer(), 'maybe' :: atom()}).
-record #point{x = 0, y}.
-define(PAIR(A, B), [B, A]).

-type all(T) :: T | [] | [a] | [b, ...] | {} | tuple() | map() | #{a => 1, b := $c} | -1..2 * 3 | (Name :: own()).
-opaque bits() :: <<>> | <<_:8>> | <<_:_*8>> | <<_:4, _:_*2>> | record().
-nominal funs() :: fun() | fun((...) -> a) | fun((a) -> m:t(b)) | #row{key :: a} | #other:remote{}.
-callback go(X) -> X when X :: atom(); (1) -> Single.

-doc #{equiv => data(1, 2)}.
-spec sample:data(_, _) -> any().
data(#row{key = K, _ = _} = Row, <<Size:8, Bits:Size/binary-unit:1, "a"/utf8>>) when K > 1, K < 9; not K ->
    {[1.5, "s" "t", $a, -Row#row.key + 1 | Unbound], #row.key, Row#row{value = 1}, #point{x = 1},
     #other:remote{}, Row#_.x, #{a => ~"b"}#{a := 1}, ?PAIR(first, sort(Bits)), 'else'}.

control(L) ->
    begin [X || X <- L, X > 1], [X, Y || X <:- L && Y <- L], << <<B>> || <<B>> <= L >>, #{K => V || K := V <- L} end,
    if L -> Unsafe = 1; true -> ok end,
    case catch m:f(Unsafe) of {a, Unused} -> fun control/1; _ -> fun m:L/2 end,
    receive a -> fun(L) -> L end after 0 -> fun Again() -> Again() end end,
    try L of _ -> 1 catch {thrown, [_]} -> 2; error:'maybe' -> 3; Class:_:Stack -> Stack after L ! a end,
    maybe ok ?= L else _ -> erlang:now() end.

-file("other.yrl", 40).
elsewhere() -> undefined().
