-module(m).
guard() -> try g() catch _:_:Stack when Stack =/= [] -> ok end.
%%                                      ^^^^^ error: stacktrace-var
outer(Stack) -> try g() catch _:_:Stack -> ok end.
%%                                ^^^^^ error: stacktrace-var
reason() -> try g() catch _:Stack:Stack -> ok end.
%%                                ^^^^^ error: stacktrace-var
fresh() -> try g() catch _:_:Stack -> Stack end.
