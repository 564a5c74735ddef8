%%% rules: unused-suppression, unused-vars, shadow-vars
%%% === single lines
-module(m).
%% erlint-disable-next-line unused-vars, shadow-vars -- the reason
f(X) -> ok.
g(X) -> ok. % erlint-disable-line
h(X) -> X. % erlint-disable-line
i(X) -> ok. % erlint-disable-line unused-var
%%% === regions
-module(m).
%% erlint-disable
f(X) -> ok.
%% erlint-enable unused-vars
g(X) -> fun(X) -> X end.
%% erlint-enable
h(X) -> fun(X) -> X end.
%%% === code that is compiled only sometimes
-module(m).
-ifdef(TEST).
f(X) -> ok. % erlint-disable-line unused-vars
-endif.
