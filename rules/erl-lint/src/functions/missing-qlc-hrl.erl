-module(m).
all(Table) -> {qlc:q([Row || Row <- Table]), qlc:q(Table)}.
%%             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: missing-qlc-hrl
%%% === the fix
-module(m). % queries
f(T) -> qlc:q([R || R <- T]), qlc:q([R || R <- T]).
%%      ^^^^^^^^^^^^^^^^^^^^ warning: missing-qlc-hrl
%%                            ^^^^^^^^^^^^^^^^^^^^ warning: missing-qlc-hrl
%%% --- fixed unsafe
-module(m). % queries
-include_lib("stdlib/include/qlc.hrl").
f(T) -> qlc:q([R || R <- T]), qlc:q([R || R <- T]).
