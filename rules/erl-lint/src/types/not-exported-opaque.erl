-module(m).
-export_type([public/0]).
-opaque public() :: reference().
-opaque private() :: reference().
%% @2 warning: not-exported-opaque
-nominal metre() :: number().
