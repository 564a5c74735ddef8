%%% --- apps/web/src/web.app.src
{application, web, [{applications, [kernel, stdlib]}, {optional_applications, [ssl]}]}.
%%% --- apps/web/src/web.erl
-module(web).
f() ->
    db:find(),
%%     ^^^^ warning: xref/missing-application
    db:find(),
    crypto:start(),
%%         ^^^^^ warning: xref/missing-application
    ssl:start(),
    lists:sort([]).
%%% --- apps/web/test/web_tests.erl
-module(web_tests).
f() -> inets:start().
%%% --- apps/db/src/db.app.src
{application, db, []}.
%%% --- apps/db/src/db.erl
-module(db).
