-module(m).
-import(' ', [f/0]).
%% @2 error: module-name
-behaviour("gen_server").
%% @2 error: module-name
-type t() :: 'a\nb':t().
%%           ^^^^^^^^^^ error: module-name
g() -> '':start(), 'модуль':start(), 'café':start().
%%     ^^^^^^^^^^ error: module-name
%%                 ^^^^^^^^^^^^^^^^ error: module-name
