-include_lib("own.hrl").
%% @2 warning: style/prefer-include
-include_lib("kernel/include/file.hrl").
%%% --- fixed
-include("own.hrl").
-include_lib("kernel/include/file.hrl").
%%% --- own.hrl
