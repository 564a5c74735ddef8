-export([f/2]).
-export_type([shown/0]).
-type shown() :: a.
-type hidden() :: b. % why
%% @2 warning: style/export-used-types
-type private() :: c.
-spec f(shown(), hidden()) -> [hidden()].
f(_, _) -> [].
-spec g() -> private().
g() -> c.
%%% --- fixed unsafe
-export([f/2]).
-export_type([shown/0]).
-type shown() :: a.
-type hidden() :: b. % why
-export_type([hidden/0]).
-type private() :: c.
-spec f(shown(), hidden()) -> [hidden()].
f(_, _) -> [].
-spec g() -> private().
g() -> c.
%%% === a type from a header
-export([f/0]).
-include("a.hrl").
-spec f() -> shared().
%%           ^^^^^^^^ warning: style/export-used-types
f() -> a.
%%% --- a.hrl
-type shared() :: a.
