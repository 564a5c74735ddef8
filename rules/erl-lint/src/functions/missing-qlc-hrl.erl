-module(m).
all(Table) -> {qlc:q([Row || Row <- Table]), qlc:q(Table)}.
