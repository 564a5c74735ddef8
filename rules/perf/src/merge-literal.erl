%%% === an update
f(M, K) -> maps:merge(M, #{K => 1, b => 2}).
%%         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/merge-literal
g() -> maps:merge(defaults(), #{a => 1}).
%%     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/merge-literal
%%% --- fixed
f(M, K) -> M#{K => 1, b => 2}.
g() -> (defaults())#{a => 1}.

%%% === an empty map
f(M) -> {maps:merge(M, #{}), maps:merge(#{}, M)}.
%%       ^^^^^^^^^^^^^^^^^^ warning: perf/merge-literal
%%                           ^^^^^^^^^^^^^^^^^^ warning: perf/merge-literal
%%% --- fixed unsafe
f(M) -> {M, M}.

%%% === the compiler would warn of the update
f(X) -> maps:merge(#{a => X}, #{a => 2}).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/merge-literal
g(M) -> maps:merge(M, #{a => 2}), ok.
%%      ^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/merge-literal
%%% --- unchanged

%%% === defaults, and a macro's map
-define(FORCED, #{a => 1}).
f(M) -> {maps:merge(#{a => 1}, M), maps:merge(M, ?FORCED)}.
