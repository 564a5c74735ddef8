-include("a.hrl").
%%% --- a.hrl
-include("b.hrl").
%% @2 warning: style/no-include-in-header
%%% --- b.hrl
