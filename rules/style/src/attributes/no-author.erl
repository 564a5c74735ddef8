-module(m).
-author(team).
%% @2 warning: style/no-author
-vsn(1).
%%% --- fixed unsafe
-module(m).
-vsn(1).
