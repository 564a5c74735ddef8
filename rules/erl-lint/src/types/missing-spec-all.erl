-module(m).
-export([public/0]).
public() -> private().
%% @1 warning: missing-spec-all
private() -> specified().
%% @1 warning: missing-spec-all
-spec specified() -> ok.
specified() -> ok.
