%%% === functions, types and callbacks
-module(m).
-moduledoc "M.".
-export([f/0, g/0, h/0, i/0]).
-export_type([t/0]).
-type t() :: ok.
%% @2 warning: missing-doc
-type named() :: ok.
%% @2 warning: missing-doc
-type private() :: ok.
-callback c() -> ok.
%% @2 warning: missing-doc
-doc "F.".
-spec f() -> named().
f() -> local().
g() -> ok.
%% @1 warning: missing-doc
-doc false.
h() -> ok.
-doc #{equiv => f()}.
i() -> ok.
-spec local() -> private().
local() -> ok.

%%% === the module
-module(m).
%% @line warning: missing-doc

%%% === one kind
%%% erlc: +warn_missing_doc_types
-module(m).
-moduledoc "M.".
-export([f/0]).
-export_type([t/0]).
-type t() :: ok.
%% @2 warning: missing-doc
f() -> ok.

%%% === a hidden module
-module(m).
-moduledoc false.
-export([f/0]).
f() -> ok.
