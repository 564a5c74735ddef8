%%% === found or not
f(K, M) -> case maps:find(K, M) of {ok, V} when V > 0 -> V; {ok, _} -> 0; error -> none end.
%%              ^^^^^^^^^^^^^^^ warning: style/prefer-map-pattern
%%% --- fixed unsafe
f(K, M) -> case M of #{K := V} when V > 0 -> V; #{K := _} -> 0; #{} -> none end.

%%% === error comes first
f(M) -> case maps:find(a, M) of error -> none; {ok, V} -> V end.
%%           ^^^^^^^^^^^^^^^ warning: style/prefer-map-pattern
%%% --- unchanged

%%% === no pattern can do it
f(M) -> case maps:find(key(), M) of {ok, V} -> V; error -> none end.
g(M) -> case maps:find(a, M) of {ok, _} = Found -> Found; error -> none end.
