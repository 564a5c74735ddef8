-module(m).
-type ranges() :: 1..31 | $a..$z | 31..1 | 1..1 | a..z.
%%                                 ^^^^^ error: type-syntax
%%                                         ^^^^ error: type-syntax
%%                                                ^^^^ error: type-syntax
-type binaries() :: <<_:8, _:_*8>> | <<_:-1>> | <<_:_*a>>.
%%                                   ^^^^^^^^ error: type-syntax
%%                                              ^^^^^^^^^ error: type-syntax
-type integers() :: -1 | 1 bsl 8 | 1 / 2.
%%                                   ^^^ error: type-syntax
