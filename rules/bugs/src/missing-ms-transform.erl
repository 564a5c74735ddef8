%%% === without the header
-module(m).
f() -> ets:fun2ms(fun({A, _}) -> A end).
%%     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: bugs/missing-ms-transform
g(Fun) -> dbg:fun2ms(Fun).
%%% --- fixed unsafe
-module(m).

-include_lib("stdlib/include/ms_transform.hrl").
f() -> ets:fun2ms(fun({A, _}) -> A end).
g(Fun) -> dbg:fun2ms(Fun).

%%% === through another header
-module(m).
-include("all.hrl").
f() -> ets:fun2ms(fun({A, _}) -> A end).
%%% --- all.hrl
-include_lib("stdlib/include/ms_transform.hrl").

%%% === by an option
-module(m).
-compile({parse_transform, ms_transform}).
f() -> ets:fun2ms(fun({A, _}) -> A end).
