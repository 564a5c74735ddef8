-module(m).
-export([f/1]).
f(Owner) ->
    Kind = job,
    [{'=:=', '$1', Owner}, {'=:=', '$2', Kind}, {'==', '$3', {const, Owner}}, {'==', a, Owner}].
%%                 ^^^^^ warning: security/match-spec-injection
%%% --- fixed unsafe
-module(m).
-export([f/1]).
f(Owner) ->
    Kind = job,
    [{'=:=', '$1', {const, Owner}}, {'=:=', '$2', Kind}, {'==', '$3', {const, Owner}}, {'==', a, Owner}].
