-module(m).
rest(<<Name/binary, 0>>, <<0, Name/binary>>) -> Name.
strings(<<"a":8, "b"/integer, "c"/utf8, "d">>) -> ok.
generator(B) -> [X || <<X/binary>> <= B] ++ [X || <<X:1/binary>> <= B].
