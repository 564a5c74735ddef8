%%% options: { "max": 1 }
-type one() :: #{a := 1}.
-opaque two() :: #{a := 1, b => 2}.
%% @2 warning: style/max-map-type-keys
-type open() :: #{a := 1, atom() => 2}.
