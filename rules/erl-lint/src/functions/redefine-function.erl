-module(m).
-import(lists, [sum/1]).
sign(0) -> zero.
sign(_) -> other.
%% @1 error: redefine-function
sign(_, _) -> two.
sum(_) -> 0.
%% @1 error: redefine-function
module_info() -> [].
%% @1 error: redefine-function
