-module(m).
rest(<<Name/binary, 0>>, <<0, Name/binary>>) -> Name.
%%     ^^^^^^^^^^^ error: invalid-binary-pattern
strings(<<"a":8, "b"/integer, "c"/utf8, "d">>) -> ok.
%%        ^^^^^ error: invalid-binary-pattern
%%               ^^^^^^^^^^^ error: invalid-binary-pattern
generator(B) -> [X || <<X/binary>> <= B] ++ [X || <<X:1/binary>> <= B].
%%                      ^^^^^^^^ error: invalid-binary-pattern
