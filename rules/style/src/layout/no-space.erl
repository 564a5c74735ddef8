-define(ANSWER, 42).
f( A , B ) -> m : g(? ANSWER, A) ;
%% @2 warning: style/no-space
%%   ^ warning: style/no-space
%%       ^ warning: style/no-space
%%              ^ warning: style/no-space
%%              ^ warning: style/no-space
%%                  ^ warning: style/no-space
%%                               ^ warning: style/no-space
f(_, _) -> 1 .
%%           ^ warning: style/no-space
%%% --- fixed
-define(ANSWER, 42).
f(A, B) -> m:g(?ANSWER, A);
f(_, _) -> 1.
%%% === indentation, strings and characters
f() -> g(" ( a , b ) "
        , $ , x
%%          ^ warning: style/no-space
        ).
%%% === no fix that would make another token, or touch a comment
%%% options: { "before": ["<<"], "after": ["("] }
f(A) -> g( % why
%%       ^ warning: style/no-space
    A = <<>>).
%%      ^^ warning: style/no-space
%%% --- unchanged
