-type t()::a|b.
%%       ^^ warning: style/operator-spaces
%%       ^^ warning: style/operator-spaces
%%          ^ warning: style/operator-spaces
%%          ^ warning: style/operator-spaces
f([H|T],N)when N>0->#{a=>H+1,b=>[X||X<-T]}.
%%  ^ warning: style/operator-spaces
%%  ^ warning: style/operator-spaces
%%     ^ warning: style/operator-spaces
%%              ^ warning: style/operator-spaces
%%              ^ warning: style/operator-spaces
%%                ^^ warning: style/operator-spaces
%%                ^^ warning: style/operator-spaces
%%                     ^^ warning: style/operator-spaces
%%                     ^^ warning: style/operator-spaces
%%                        ^ warning: style/operator-spaces
%%                        ^ warning: style/operator-spaces
%%                          ^ warning: style/operator-spaces
%%                            ^^ warning: style/operator-spaces
%%                            ^^ warning: style/operator-spaces
%%                                ^^ warning: style/operator-spaces
%%                                ^^ warning: style/operator-spaces
%%                                   ^^ warning: style/operator-spaces
%%                                   ^^ warning: style/operator-spaces
%%% --- fixed
-type t() :: a | b.
f([H | T], N)when N > 0 -> #{a => H + 1, b => [X || X <- T]}.
%%% === signs, arities and segments are no operations
-export([f/1]).
f(<<A:8/integer-unit:1>>) -> {-A, fun f/1, "a+b",
    A +
    1}.
%%% === chosen tokens
%%% options: { "before": [], "after": [","] }
f(A,B)->A+B.
%% ^ warning: style/operator-spaces
%%% === no space that no-space would take out again
-define(CATCH(Class), Class:_ ->).
%%                            ^^ warning: style/operator-spaces
%%% --- unchanged
