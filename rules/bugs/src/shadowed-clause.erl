%%% === what the compiler misses
-module(m).
guard(X) ->
    if X > 1 -> a;
       X > 1 -> b;
%%     ^^^^^^^^^^ warning: bugs/shadowed-clause
       true -> c
    end.
type(X) when is_list(X) -> a;
type([]) -> b.
%% @1 warning: bugs/shadowed-clause
column({_, b}) -> a;
column({a, b}) -> b.
%% @1 warning: bugs/shadowed-clause
apart(_, []) -> a;
apart(a, [_ | _]) -> b;
apart(a, []) -> c.
%% @1 warning: bugs/shadowed-clause
map(#{a := _}) -> a;
map(#{a := 1, b := _}) -> b.
%% @1 warning: bugs/shadowed-clause
prefix(<<"a", _/binary>>) -> a;
prefix(<<"ab">>) -> b.
%% @1 warning: bugs/shadowed-clause

%%% === what the compiler reports
-module(m).
all(_) -> a;
all(b) -> b.
same({a, _}) -> a;
same({a, b}) -> b.

%%% === clauses that can run
-module(m).
-define(LAST, 1).
equal(X, X) when is_atom(X) -> a;
equal(a, b) -> b.
bound(Y) -> receive {Y, b} -> a; {a, b} -> b end.
guards(X) when X > 1, X < 5 -> a;
guards(X) when X > 1; X < 5 -> b.
swapped(X, _) when X > 1 -> a;
swapped(_, X) when X > 1 -> b.
macro(_, 1) -> a;
macro(a, ?LAST) -> b.
