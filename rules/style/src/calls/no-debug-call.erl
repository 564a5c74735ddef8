-import(io, [put_chars/1]).
f(Device) ->
    ct:pal("a"),
%%  ^^^^^^^^^^^ warning: style/no-debug-call
    dbg:tracer(),
%%  ^^^^^^^^^^^^ warning: style/no-debug-call
    put_chars("b"),
%%  ^^^^^^^^^^^^^^ warning: style/no-debug-call
    io:format(Device, "c", []).
%%% === a list of the project's own
%%% options: { "calls": ["redbug:*"] }
f() -> redbug:start("m"), io:format("a").
%%     ^^^^^^^^^^^^^^^^^ warning: style/no-debug-call
