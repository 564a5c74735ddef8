-spec f() -> ok.
f() -> ok.
%%% --- a.hrl
-spec g() -> ok.
%% @2 warning: style/no-spec-in-header
