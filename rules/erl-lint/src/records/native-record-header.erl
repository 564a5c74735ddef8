-module(m).
-include("h.hrl").
-record #own{}.
%%% --- h.hrl
-record #point{x, y}.
-record(user, {name}).
