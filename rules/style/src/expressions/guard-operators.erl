%%% === in one function
f(A, B) when A, B -> 1;
%% @1 warning: style/guard-operators
f(A, B) when not (A orelse B) -> 2.
g(A, B) when A andalso B -> 1.
h(A, B) -> case A of _ when A; B -> 1 end, if A or B -> 2 end.
%%% === in one clause
%%% options: { "style": "per-clause" }
f(A, B) when A, B -> 1;
f(A, B) when A orelse B, A -> 2.
%% @1 warning: style/guard-operators
%%% === punctuation
%%% options: { "style": "punctuation" }
f(A, B) when A andalso B orelse B -> 1;
%% @1 warning: style/guard-operators
f(A, B) when A, A orelse B -> 2.
%% @1 warning: style/guard-operators
%%% --- fixed unsafe
f(A, B) when A, B; B -> 1;
f(A, B) when A, A orelse B -> 2.
%%% === words
%%% options: { "style": "words" }
f(A, B) when A,B; B -> 1.
%% @1 warning: style/guard-operators
%%% --- fixed unsafe
f(A, B) when A andalso B orelse B -> 1.
