f() -> [<<"a\n">>, <<"é"/utf8>>, <<>>, ~"b", <<"a", 0>>, <<"a"/utf16>>].
%%      ^^^^^^^^^ warning: style/prefer-sigil
%%                 ^^^^^^^^^^^^ warning: style/prefer-sigil
%%                               ^^^^ warning: style/prefer-sigil
%%% --- fixed
f() -> [~"a\n", ~"é", ~"", ~"b", <<"a", 0>>, <<"a"/utf16>>].
%%% === other bytes, or several strings
f() -> [<<"é">>, <<"\xff">>, <<"a" "b">>].
%%      ^^^^^^^ warning: style/prefer-sigil
%%               ^^^^^^^^^^ warning: style/prefer-sigil
%%                           ^^^^^^^^^^^ warning: style/prefer-sigil
%%% --- unchanged
%%% === before there were any
%%% otp: 26
f() -> <<"a">>.
