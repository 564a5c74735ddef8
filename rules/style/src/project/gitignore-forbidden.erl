-module(m).
%%% --- .gitignore
_build/
rebar.lock
%% @1 warning: style/gitignore-forbidden
old/rebar.lock
%%% --- fixed unsafe
_build/
old/rebar.lock
