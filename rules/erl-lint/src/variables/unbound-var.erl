-module(m).
area(Width, Height) -> Width * Heigth.
%%                             ^^^^^^ error: unbound-var
once() -> Missing, Missing.
%%        ^^^^^^^ error: unbound-var
sibling() -> {X = 1, X}.
%%                   ^ error: unbound-var
size(<<Bytes:Length/binary, Length>>) -> Bytes.
%%           ^^^^^^ error: unbound-var
local(L) -> [Y || Y <- L], Y.
%%                         ^ error: unbound-var
