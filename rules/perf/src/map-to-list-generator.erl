%%% === pairs
f(M) -> [{V, K} || {K, #{} = V} <- maps:to_list(M), K > 0].
%%                                 ^^^^^^^^^^^^^^^ warning: perf/map-to-list-generator
g(M) -> << <<V>> || {_, V} <:- maps:to_list(M) >>.
%%                             ^^^^^^^^^^^^^^^ warning: perf/map-to-list-generator
%%% --- fixed unsafe
f(M) -> [{V, K} || K := #{} = V <- M, K > 0].
g(M) -> << <<V>> || _ := V <:- M >>.

%%% === the pair is kept whole
f(M) -> [Pair || Pair <- maps:to_list(M)].

%%% === no map generators yet
%%% otp: 25
f(M) -> [V || {_, V} <- maps:to_list(M)].
