-module(m).
-record #job{id = make_ref(), tags = [{a, 1 + 2}, <<"b">>], raw = <<1>>}.
-record #point{x = 0}.
-type t() :: #point{x :: 0}.
f(P) when P =:= #point{} -> #point.x.
