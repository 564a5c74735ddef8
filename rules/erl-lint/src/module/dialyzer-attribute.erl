-module(m).
-dialyzer([no_match, {[nowarn_function, no_return], [f/0]}]).
-dialyzer(no_matches).
%% @2 error: dialyzer-attribute
-dialyzer(nowarn_function).
%% @2 error: dialyzer-attribute
-dialyzer({no_return, f}).
%% @2 error: dialyzer-attribute
-dialyzer({no_return, f/1}).
%% @2 error: dialyzer-attribute
f() -> ok.
