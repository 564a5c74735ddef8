-module(m).
first() -> {a, b.
%%              ^ error: syntax-error
second() -> ok.
third() -> 99#1.
%%         ^^ error: syntax-error
%%           ^ error: syntax-error
