-module(m).
-record(r, {a}).
-define(TRACE(X), ok).
idle(X) ->
    ok,
%%  ^^ warning: bugs/no-effect
    X,
%%  ^ warning: bugs/no-effect
    X#r.a,
%%   ^^^^ warning: bugs/no-effect
    ?TRACE(X),
    'node@host',
    case X of 1 -> g(); _ -> ok end,
    done.
