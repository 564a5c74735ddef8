-module(m).
f(<<_:(16 / 2), _:eight, _:[], _:(16 div 2), N, _:(N / 2)>>) -> ok.
%%        ^^^ warning: non-integer-bitsize
%%                ^^^^^ warning: non-integer-bitsize
%%                         ^^ warning: non-integer-bitsize
