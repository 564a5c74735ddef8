%%% options: { "order": ["module", "behaviour", "export", ["include", "define"]] }
-module(m).
-export([f/0]).
-author(anyone).
-define(A, 1).
-behavior(supervisor).
%% @2 warning: style/attribute-order
-export([g/0]).
%% @2 warning: style/attribute-order
-define(B, 1).
f() -> ok.
-export([h/0]).
