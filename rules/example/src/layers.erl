%%% === calls, funs and imports of the project's own modules
%%% --- web_page.erl
-module(web_page).
-import(db_users, [all/0]).
show(Id) ->
    db_users:find(Id),
%%  ^^^^^^^^^^^^^^^^^ warning: layers: calls db_users, but web_* may not call db_*
    all(),
%%  ^^^^^ warning: layers
    db_of_a_library:find(Id),
    accounts:find(Id).
%%% --- accounts.erl
-module(accounts).
find(Id) -> db_users:find(Id).
%%% --- db_users.erl
-module(db_users).

%%% === the layers are an option
%%% options: { "forbid": [{ "from": "db_*", "to": "*" }] }
%%% --- db_users.erl
-module(db_users).
find(Id) -> lists:map(fun accounts:check/1, [Id]).
%%                    ^^^^^^^^^^^^^^^^^^^^ warning: layers
%%% --- accounts.erl
-module(accounts).
