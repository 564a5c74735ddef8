%%% otp: 25
-module(m).
-record(r, {else}).
maybe(else) -> {maybe, 'else', #r{else = 1}, maybe:start()}.
%% @1 warning: keywords
%%    ^^^^ warning: keywords
%%              ^^^^^ warning: keywords
