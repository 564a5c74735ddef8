-module(m).
first() -> {a, b.
second() -> ok.
third() -> 99#1.
