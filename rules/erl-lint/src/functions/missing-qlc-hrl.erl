-module(m).
all(Table) -> {qlc:q([Row || Row <- Table]), qlc:q(Table)}.
%%             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: missing-qlc-hrl
