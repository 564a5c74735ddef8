-module(m).
area(Width, Height) -> Width * Heigth.
once() -> Missing, Missing.
sibling() -> {X = 1, X}.
size(<<Bytes:Length/binary, Length>>) -> Bytes.
local(L) -> [Y || Y <- L], Y.
