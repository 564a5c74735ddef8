%%% === a type that a spec leads to, and a callback
-module(m).
-export([f/0]).
-doc false.
%% @2 warning: hidden-doc
-type inner() :: ok.
-doc false.
-type behind_opaque() :: ok.
-opaque o() :: behind_opaque().
-record(r, {a :: inner(), b :: o()}).
-doc false.
%% @2 warning: hidden-doc
-callback c() -> ok.
-spec f() -> #r{}.
f() -> #r{}.

%%% === spared by name
-module(m).
-compile({nowarn_hidden_doc, [c/0]}).
-doc false.
-callback c() -> ok.
