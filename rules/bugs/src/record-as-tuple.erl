-module(m).
-record(user, {name, age}).
-record(id, {value}).
f({user, Name, _}) -> {user, Name, 0};
%%^^^^^^^^^^^^^^^ warning: bugs/record-as-tuple
f({user, Name}) -> Name;
f({id, Value}) -> Value.
