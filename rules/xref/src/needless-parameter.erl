%%% === ignored by every clause, or by some
-module(m).
-export([api/2]).
api(X, _Options) -> {all(X, 1), some(X, 1), same(X, X)}.
%%     ^^^^^^^^ warning: xref/needless-parameter
all(a, _) -> 1;
%%     ^ warning: xref/needless-parameter
all(b, _Mode) -> 2.
some(a, _) -> 1;
some(b, Mode) -> Mode.
same(_X, _X) -> true.

%%% === others decide the arity
-module(m).
-behaviour(supervisor).
-export([init/1, handler/1, native/1, f/0]).
-define(CASE(Name), fun(Setup) -> Name(Setup) end).
-define(DEBUG(Term), ok).
init(_) -> ignore.
handler(_) -> ok.
native(_) -> erlang:nif_error(undef).
f() -> {lists:map(fun passed/1, []), {m, handler}, logged(1), ?CASE(tested)}.
tested(_) -> ok.
passed(_) -> ok.
logged(_Term) -> ?DEBUG(_Term).

%%% === exports are an option
%%% options: { "exported": false }
-module(m).
-export([api/1]).
api(_) -> ok.

%%% === hank's attribute and its ignore
-module(m).
-hank([{unnecessary_function_arguments, [{f, 2, 1}]}]).
f(_, _) -> ok.
%%   ^ warning: xref/needless-parameter
g(_) -> ok.
%%% --- rebar.config
{hank, [{ignore, [{"*.erl", [unnecessary_function_arguments], [{g, 1}]}, {"*.erl", unused_macros}]}]}.
