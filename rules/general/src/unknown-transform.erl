%%% === named by attributes
-module(m).
-compile([{parse_transform, tracing}, {parse_transform, eunit_autoexport}]).
%% @2 warning: unknown-transform: tracing
-compile({parse_transform, tracing}).
-compile({parse_transform, caching}).
%% @2 warning: unknown-transform: caching

%%% === named by an option
%%% erlc: +{parse_transform,tracing}
-module(m).
%% @2 warning: unknown-transform
