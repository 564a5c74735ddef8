%%% === patterns of every kind
-module(m).
head(Request, _Ignored, State) -> State.
%%   ^^^^^^^ warning: unused-vars
equal(X, X) -> ok.
branches(X) -> case X of {a, Y} -> Y; {b, Y} -> ok end.
%%                                        ^ warning: unused-vars
closure(L) -> [fun(Argument) -> ok end || Element <- L].
%%                 ^^^^^^^^ warning: unused-vars
%%                                        ^^^^^^^ warning: unused-vars
%%% === switched off in the file
-module(m).
-compile(nowarn_unused_vars).
head(Request) -> ok.
%%% === the fix, clause by clause
-module(m).
f(_A, B) -> case B of {a, C} -> 1; {b, C} -> 2 end;
%%                        ^ warning: unused-vars
%%                                     ^ warning: unused-vars
f(A, _) -> try g() catch _:_:Stack -> ok end.
%%^ warning: unused-vars
%%                           ^^^^^ warning: unused-vars
%%% --- fixed
-module(m).
f(_A, B) -> case B of {a, _C} -> 1; {b, _C} -> 2 end;
f(_A, _) -> try g() catch _:_:_Stack -> ok end.
%%% === no fix onto a name that is in use, or about to be
-module(m).
f(A, _A) -> ok.
%%^ warning: unused-vars
g(A) -> fun _A() -> ok end.
%%^ warning: unused-vars
h(A) -> fun(A) -> ok end.
%%^ warning: unused-vars
%%          ^ warning: unused-vars
%%% --- fixed
-module(m).
f(A, _A) -> ok.
g(A) -> fun _A() -> ok end.
h(_A) -> fun(A) -> ok end.
%%% === no fix where a macro or a skipped branch has the name
-module(m).
-ifdef(DEBUG).
-define(LOG(Term), io:format("~p ~p", [Term, State])).
-else.
-define(LOG(Term), ok).
-endif.
-define(BIND, Result = 1).
f(Request, State, Term) -> ?LOG(Request), ?BIND.
%%^^^^^^^ warning: unused-vars
%%         ^^^^^ warning: unused-vars
%%                ^^^^ warning: unused-vars
%%                                         ^^^^ warning: unused-vars
%%% --- fixed
-module(m).
-ifdef(DEBUG).
-define(LOG(Term), io:format("~p ~p", [Term, State])).
-else.
-define(LOG(Term), ok).
-endif.
-define(BIND, Result = 1).
f(Request, State, _Term) -> ?LOG(Request), ?BIND.
%%% === no fix in a header, or where a misspelling was meant to use it
-module(m).
-include("h.hrl").
f(Height) -> Heigth.
%%^^^^^^ warning: unused-vars
%%% --- unchanged
%%% --- h.hrl
g(X) -> ok.
%%^ warning: unused-vars
