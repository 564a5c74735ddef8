f() ->  
%%    ^^ warning: style/no-trailing-whitespace
 
%% @1 warning: style/no-trailing-whitespace
    ok. % why 
%%           ^ warning: style/no-trailing-whitespace
%%% --- fixed
f() ->

    ok. % why
%%% === white space that is a value
f() -> ["one 
%%          ^ warning: style/no-trailing-whitespace
two", $ 
%%     ^ warning: style/no-trailing-whitespace
].
%%% --- unchanged
%%% === blank lines may be let be
%%% options: { "allowBlankLines": true }
f() ->
  
    ok.
