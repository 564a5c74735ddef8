behavior_info(_) -> undefined.
%% @1 warning: style/no-behaviour-info
info(M) -> M:behaviour_info(callbacks).
