-module(m).
-record(user, {name}).
-record #point{x = 0}.
variable(Field) -> #user{Field = 1}.
pattern(#user{name = a, _ = b}, #user{_ = b}) -> #user{_ = 1, _ = 2}.
update(U) -> {U#user{_ = 1}, #point{_ = 1}}.
