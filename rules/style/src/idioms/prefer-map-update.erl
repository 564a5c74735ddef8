%%% === a variable, a call and an empty map
f(K, M) -> maps:put(K, g(K), M).
%%         ^^^^^^^^^^^^^^^^^^^^ warning: style/prefer-map-update
g(K) -> maps:update(K, 1, load()).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^ warning: style/prefer-map-update
h(K) -> maps:put(K, 1, #{}).
%%      ^^^^^^^^^^^^^^^^^^^ warning: style/prefer-map-update
%%% --- fixed unsafe
f(K, M) -> M#{K => g(K)}.
g(K) -> (load())#{K := 1}.
h(K) -> #{K => 1}.

%%% === the order may matter
f() -> maps:put(key, read(), load()).
%%     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: style/prefer-map-update
%%% --- fixed
f() -> maps:put(key, read(), load()).
%%% --- fixed unsafe
f() -> (load())#{key => read()}.

%%% === the compiler would warn of the update
f(K, M) -> maps:put(K, 1, M), maps:put(K, 1, #{a => 2}).
%%         ^^^^^^^^^^^^^^^^^ warning: style/prefer-map-update
%%                            ^^^^^^^^^^^^^^^^^^^^^^^^^ warning: style/prefer-map-update
%%% --- unchanged

%%% === other modules
f(K, M) -> {cache:put(K, 1, M), dict:update(K, fun abs/1, M)}.
