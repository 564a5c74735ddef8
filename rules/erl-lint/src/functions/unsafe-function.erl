-module(m).
-compile({nowarn_unsafe_function, [{http_uri, encode, 1}]}).
f(Text) -> {http_uri:decode(Text), http_uri:encode(Text), list_to_atom(Text)}.
