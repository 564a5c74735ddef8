-module(m).
-dialyzer([no_match, {[nowarn_function, no_return], [f/0]}]).
-dialyzer(no_matches).
-dialyzer(nowarn_function).
-dialyzer({no_return, f}).
-dialyzer({no_return, f/1}).
f() -> ok.
