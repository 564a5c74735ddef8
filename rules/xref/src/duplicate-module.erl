%%% === in two applications
%%% --- apps/web/src/util.erl
-module(util).
%% @2 warning: xref/duplicate-module
%%% --- apps/db/src/util.erl
-module(util).
%% @2 warning: xref/duplicate-module

%%% === the tests of two applications may share a name
%%% --- apps/web/src/web.app.src
{application, web, []}.
%%% --- apps/web/test/helper.erl
-module(helper).
%%% --- apps/db/src/db.app.src
{application, db, []}.
%%% --- apps/db/test/helper.erl
-module(helper).
