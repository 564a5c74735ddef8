%%% === documentation, comments and blank lines are free
%%% options: { "max": 2 }
-module(m).
-moduledoc """
Long.
""".

% A comment.
f() -> ok.
%%% === unless they count
%%% options: { "max": 2, "countDocs": true }
-module(m).
%% @file warning: style/max-file-length
-doc "Short.".
f() -> ok.
