-behaviour(gen_server).
-spec init(term()) -> {ok, map()}.
-spec f(a) -> {ok, 1}; (b) -> {ok, 2}.
%% @2 warning: style/no-lone-ok-tuple
-spec g() -> {ok, 1} | error.
%%% === any function may be a callback of an unknown behaviour
-behaviour(ours).
-spec f() -> {ok, 1}.
