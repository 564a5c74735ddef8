-module(m).
-record(user, {name}).
-record #point{x = 0}.
variable(Field) -> #user{Field = 1}.
%%                       ^^^^^^^^^ error: record-field-name
pattern(#user{name = a, _ = b}, #user{_ = b}) -> #user{_ = 1, _ = 2}.
%%                      ^^^^^ error: record-field-name
%%                                                            ^^^^^ error: record-field-name
update(U) -> {U#user{_ = 1}, #point{_ = 1}}.
%%                   ^^^^^ error: record-field-name
%%                                  ^^^^^ error: record-field-name
