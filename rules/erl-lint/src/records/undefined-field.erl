-module(m).
-record #user{name = none}.
f(#user{nmae = _} = U) -> {U#user.age, U#user{age = 1}, #m:user{age = 1}, U#other:user.age}.
%%      ^^^^ warning: undefined-field
%%                                ^^^ warning: undefined-field
%%                                            ^^^ warning: undefined-field
%%                                                              ^^^ warning: undefined-field
%%% === the fix
-module(m).
-record #user{name}.
f(U) -> U#user.nmae.
%%             ^^^^ warning: undefined-field
%%% --- fixed unsafe
-module(m).
-record #user{name}.
f(U) -> U#user.name.
