-module(m).
-import(lists, [sum/1]).
sign(0) -> zero.
sign(_) -> other.
sign(_, _) -> two.
sum(_) -> 0.
module_info() -> [].
