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
%%% === the fix needs exactly one near name
-module(m).
f(Width, Height) -> Width * Heigth.
%%                          ^^^^^^ error: unbound-var
g(State, State0) -> {State, State0, State1}.
%%                                  ^^^^^^ error: unbound-var
h(X) -> {X, Y}.
%%          ^ error: unbound-var
%%% --- fixed unsafe
-module(m).
f(Width, Height) -> Width * Height.
g(State, State0) -> {State, State0, State1}.
h(X) -> {X, Y}.
