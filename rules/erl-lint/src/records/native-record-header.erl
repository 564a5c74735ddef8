-module(m).
-include("h.hrl").
-record #own{}.
%%% --- h.hrl
-record #point{x, y}.
%% @2 warning: native-record-header
-record(user, {name}).
