-module(m).
-record(user, {name}).
f(User) -> [user#user.name, "text" #user{name = a}, User#user.name].
%%              ^^^^^^^^^^ warning: invalid-record
%%                                 ^^^^^^^^^^^^^^^ warning: invalid-record
