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
%%% === the fix, unless the field is named already
-module(m).
-record(user, {name}).
f(U) -> {U#user.nmae, #user{name = a, nme = b}}.
%%              ^^^^ error: undefined-record-field
%%                                    ^^^ error: undefined-record-field
%%% --- fixed unsafe
-module(m).
-record(user, {name}).
f(U) -> {U#user.name, #user{name = a, nme = b}}.
