-record(r, {}).
-spec f(#r{}) -> [#r{}].
%% @2 warning: style/no-record-in-spec
-spec g(R) -> ok when R :: #r{}.
%% @2 warning: style/no-record-in-spec
-type t() :: #r{}.
