f() ->
	one,	% why
%% @1 warning: style/no-tabs
  	two.
%%^ warning: style/no-tabs
%%% --- fixed
f() ->
        one,    % why
        two.
%%% === a tab that is a value
f() -> {"a	b", 'a	b', $	}.
%%        ^ warning: style/no-tabs
%%% --- unchanged
%%% === narrower tabs
%%% options: { "width": 2 }
f() ->
		ok.
%% @1 warning: style/no-tabs
%%% --- fixed
f() ->
    ok.
