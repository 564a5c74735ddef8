%%% === twice
-module(m).
-include_lib("kernel/include/logger.hrl").
-include_lib("kernel/include/logger.hrl").
%% @1 warning: style/no-duplicate-include
%%% --- fixed
-module(m).
-include_lib("kernel/include/logger.hrl").

%%% === the first is not in every build
%%% erlc: -DTEST
-module(m).
-ifdef(TEST).
-include_lib("kernel/include/logger.hrl").
-endif.
-include_lib("kernel/include/logger.hrl").
