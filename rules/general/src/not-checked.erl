%%% === one finding for each cause
-module(m).
-include_lib("gizmo/include/gizmo.hrl").
%% @14 warning: not-checked: gizmo has not been fetched
-include_lib("gizmo/include/more.hrl").
-include_lib("widget/include/widget.hrl").
%% @14 warning: not-checked: widget has not been fetched
size() -> ?SIZE.
%%% --- rebar.config
{deps, [gizmo, widget]}.

%%% === a misspelt header is a mistake
-module(m).
-include("gizmo.hlr").
%% @10 error: syntax
%%% --- rebar.config
{deps, [gizmo]}.

%%% === an unknown transform has a rule of its own
-module(m).
-compile({parse_transform, tracing}).
