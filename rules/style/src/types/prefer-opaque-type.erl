-export_type([a/0, b/0]).
-record(r, {}).
-type a() :: #r{}.
%% @2 warning: style/prefer-opaque-type
-type b() :: #{}.
-type private() :: #r{}.
%%% --- fixed unsafe
-export_type([a/0, b/0]).
-record(r, {}).
-opaque a() :: #r{}.
-type b() :: #{}.
-type private() :: #r{}.
%%% === maps and tuples
%%% options: { "kinds": ["map", "tuple"] }
-export_type([a/0, b/0]).
-type a() :: {1, 2}.
%% @2 warning: style/prefer-opaque-type
-type b() :: map().
%% @2 warning: style/prefer-opaque-type
