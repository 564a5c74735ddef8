-define(FUNCTIONS, []).
-dialyzer(no_return).
%% @2 warning: style/no-dialyzer-attribute
-dialyzer({nowarn_function, ?FUNCTIONS}).
%% @2 warning: style/no-dialyzer-attribute
% elp:ignore W0048 (no_dialyzer_attribute)
-dialyzer(no_match).
-compile(dialyzer).
