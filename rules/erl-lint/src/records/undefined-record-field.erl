-module(m).
-record(user, {name}).
-record #point{x = 0}.
-type t() :: #user{id :: 1}.
%%                 ^^ error: undefined-record-field
f(#user{nmae = _} = U) -> {U#user.age, #user.age, U#user{name = a}, #point{y = 1}}.
%%      ^^^^ error: undefined-record-field
%%                                ^^^ error: undefined-record-field
%%                                           ^^^ error: undefined-record-field
%%                                                                         ^ error: undefined-record-field
