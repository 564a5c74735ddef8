%%% === plain text and markup
-module(m).
-export([a/0, b/0, c/0]).
%% @doc One line.
%% @1 warning: style/prefer-doc-attribute
a() -> ok.
%% @doc Two
%% @1 warning: style/prefer-doc-attribute
%% lines.
%% @end
-spec b() -> ok.
b() -> ok.
%% @doc See {@link a/0}.
%% @1 warning: style/prefer-doc-attribute
c() -> ok.
%%% --- fixed unsafe
-module(m).
-export([a/0, b/0, c/0]).
-doc "One line.".
a() -> ok.
-doc """
Two
lines.
""".
-spec b() -> ok.
b() -> ok.
%% @doc See {@link a/0}.
c() -> ok.

%%% === no attributes yet
%%% otp: 26
%% @doc One line.
a() -> ok.
