-module(m).
-export([public/0]).
public() -> private().
private() -> specified().
-spec specified() -> ok.
specified() -> ok.
