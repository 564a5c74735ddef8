-module(m).
-record(user, {name}).
f(User) -> [user#user.name, "text" #user{name = a}, User#user.name].
