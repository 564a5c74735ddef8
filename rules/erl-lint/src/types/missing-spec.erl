-module(m).
-export([public/0, specified/0]).
public() -> private().
%% @1 warning: missing-spec
private() -> ok.
-spec specified() -> ok.
specified() -> ok.
