%%% === called here, elsewhere, by name, or not at all
-module(m).
-callback here() -> ok.
-callback applied() -> ok.
-callback elsewhere() -> ok.
-callback direct() -> ok.
-callback idle() -> ok.
%% @2 warning: xref/unused-callback
-optional_callbacks([idle/0]).
f(Mod) -> Mod:here(), apply(Mod, applied, []), idle(), other:idle().
idle() -> ok.
%%% --- user.erl
-module(user).
f(Mod) -> Mod:elsewhere(), backend:direct().
%%% --- backend.erl
-module(backend).
-behaviour(m).

%%% === hank's attribute
-module(m).
-hank([{unused_callbacks, [any, {one, 1}]}]).
-callback any() -> ok.
-callback one(term()) -> ok.
-callback one() -> ok.
%% @2 warning: xref/unused-callback
