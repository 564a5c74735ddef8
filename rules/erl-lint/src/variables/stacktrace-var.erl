-module(m).
guard() -> try g() catch _:_:Stack when Stack =/= [] -> ok end.
outer(Stack) -> try g() catch _:_:Stack -> ok end.
reason() -> try g() catch _:Stack:Stack -> ok end.
fresh() -> try g() catch _:_:Stack -> Stack end.
