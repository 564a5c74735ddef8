-module(m).
-record #job{id = make_ref(), tags = [{a, 1 + 2}, <<"b">>], raw = <<1>>}.
%%           ^^^^^^^^^^^^^^^ error: invalid-native-record
%%                                                          ^^^^^^^^^^^ error: invalid-native-record
-record #point{x = 0}.
-type t() :: #point{x :: 0}.
%%                  ^^^^^^ error: invalid-native-record
f(P) when P =:= #point{} -> #point.x.
%%              ^^^^^^^^ error: invalid-native-record
%%                          ^^^^^^^^ error: invalid-native-record
