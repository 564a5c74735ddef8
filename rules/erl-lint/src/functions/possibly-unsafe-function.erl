-module(m).
-compile({nowarn_unsafe_function, [{erlang, binary_to_atom, 1}]}).
f(Text) -> {list_to_atom(Text), binary_to_atom(Text), list_to_existing_atom(Text)}.
%%          ^^^^^^^^^^^^^^^^^^ warning: possibly-unsafe-function
