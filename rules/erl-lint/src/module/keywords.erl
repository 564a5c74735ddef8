%%% otp: 25
-module(m).
-record(r, {else}).
maybe(else) -> {maybe, 'else', #r{else = 1}, maybe:start()}.
%% @1 warning: keywords
%%    ^^^^ warning: keywords
%%              ^^^^^ warning: keywords
%%% === the fix
-module(m).
maybe(1) -> else;
%% @1 warning: keywords
%%          ^^^^ warning: keywords
maybe(2) -> maybe(1).
%%          ^^^^^ warning: keywords
%%% --- fixed
-module(m).
'maybe'(1) -> 'else';
'maybe'(2) -> 'maybe'(1).
