f() -> ok.

%% @1 warning: style/max-blank-lines


g() -> ok.

h() -> ok.
%%% --- fixed
f() -> ok.

g() -> ok.

h() -> ok.
%%% === in a string
f() -> "one

%% @1 warning: style/max-blank-lines

two".
%%% --- unchanged
