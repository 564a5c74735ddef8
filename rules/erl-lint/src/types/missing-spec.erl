-module(m).
-export([public/0, specified/0]).
public() -> private().
private() -> ok.
-spec specified() -> ok.
specified() -> ok.
