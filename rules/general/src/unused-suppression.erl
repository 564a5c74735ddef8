%%% rules: unused-suppression, unused-vars, shadow-vars
%%% === single lines
-module(m).
%% erlint-disable-next-line unused-vars, shadow-vars -- the reason
%%                                       ^^^^^^^^^^^ warning: unused-suppression
f(X) -> ok.
g(X) -> ok. % erlint-disable-line
h(X) -> X. % erlint-disable-line
%%         ^ warning: unused-suppression
h(X, X) -> X. % erlint-disable-line unused-vars, unused-suppression
i(X) -> ok. % erlint-disable-line unused-var
%%^ warning: unused-vars
%%                                ^^^^^^^^^^ warning: unused-suppression
%%% === a reason without its dashes
-module(m).
f(X) -> ok. % erlint-disable-line unused-vars as the call-back has no shadow-vars
%%                                            ^^ warning: unused-suppression
%%% === regions
-module(m).
%% erlint-disable
f(X) -> ok.
%% erlint-enable unused-vars
g(X) -> fun(X) -> X end.
%%^ warning: unused-vars
%% erlint-enable
h(X) -> fun(X) -> X end.
%%^ warning: unused-vars
%%          ^ warning: shadow-vars
%%% === code that is compiled only sometimes
-module(m).
-ifdef(TEST).
f(X) -> ok. % erlint-disable-line unused-vars
-endif.
%%% === the fix
-module(m).
%% erlint-disable-next-line unused-vars, shadow-vars -- the reason
%%                                       ^^^^^^^^^^^ warning: unused-suppression
f(X) -> ok.
%% erlint-disable-next-line unused-vars, shadow-vars -- the reason
%%                          ^^^^^^^^^^^ warning: unused-suppression
%%                                       ^^^^^^^^^^^ warning: unused-suppression
g(X) -> X.
h(X) -> X. % erlint-disable-line
%%         ^^^^^^^^^^^^^^^^^^^^^ warning: unused-suppression
i(X) -> fun(X) -> X end(X). % erlint-disable-line shadow-var
%%          ^ warning: shadow-vars
%%                                                ^^^^^^^^^^ warning: unused-suppression
%%% --- fixed unsafe
-module(m).
%% erlint-disable-next-line unused-vars -- the reason
f(X) -> ok.
g(X) -> X.
h(X) -> X.
i(X) -> fun(X) -> X end(X). % erlint-disable-line shadow-vars
