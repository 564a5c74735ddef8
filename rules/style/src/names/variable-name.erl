f(User_id, _unused) -> User_id.
%%^^^^^^^ warning: style/variable-name
%%         ^^^^^^^ warning: style/variable-name
%%                     ^^^^^^^ warning: style/variable-name
%%% --- fixed
f(UserId, _Unused) -> UserId.
%%% === the new name is taken, or a macro may have the old one
-define(CURRENT, Next).
f(User_id, UserId) -> {User_id, UserId};
%%^^^^^^^ warning: style/variable-name
%%                     ^^^^^^^ warning: style/variable-name
f(A_b, A__b) -> {A_b, A__b};
%%^^^ warning: style/variable-name
%%     ^^^^ warning: style/variable-name
%%               ^^^ warning: style/variable-name
%%                    ^^^^ warning: style/variable-name
f(User_id, Next) -> {User_id, ?CURRENT}.
%%^^^^^^^ warning: style/variable-name
%%                   ^^^^^^^ warning: style/variable-name
g(Table_id) -> qlc:q([Row || Row <- Table_id]).
%%^^^^^^^^ warning: style/variable-name
%%                                  ^^^^^^^^ warning: style/variable-name
-type pair(Key_type) :: {Key_type, _}.
%%         ^^^^^^^^ warning: style/variable-name
%%                       ^^^^^^^^ warning: style/variable-name
%%% --- unchanged
