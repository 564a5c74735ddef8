%%% options: { "max": 2 }
-record(two, {a, b}).
-record(three, {a, b = 1, c :: atom()}).
%% @2 warning: style/max-record-fields
