-module(m).
-import(' ', [f/0]).
-behaviour("gen_server").
-type t() :: 'a\nb':t().
g() -> '':start(), 'модуль':start(), 'café':start().
