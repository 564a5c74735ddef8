%%% === each export needs its own
-module(m).
-behaviour(supervisor).
-export([a/0, b/0, c/0, d/0, e/0, init/1]).
-doc "A.".
-spec a() -> ok.
a() -> local().
b() -> ok.
%% @1 warning: style/require-function-doc
%% @doc C.
c() -> ok.
-doc false.
d() -> ok.
-doc "A type.".
-type t() :: ok.
e() -> ok.
%% @1 warning: style/require-function-doc
init(_) -> ignore.
local() -> ok.

%%% === a hidden module
-module(m).
-moduledoc false.
-export([a/0]).
a() -> ok.
