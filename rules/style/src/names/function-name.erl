-define(NAMED, named).
getValue() -> ok.
%% @1 warning: style/function-name
'has space'() -> ok.
%% @1 warning: style/function-name
parse_test_() -> [].
?NAMED() -> ok.
%%% === forbidden names
%%% options: { "forbidden": "(?i)^DO_" }
do_it() -> ok.
%% @1 warning: style/function-name
