%%% === missing and misplaced
-define(LIMIT, -1000000).
%%              ^^^^^^^ warning: style/digit-groups
f() -> {10_00, 16#12AFBC31FF, 16#1_234_56}.
%%      ^^^^^ warning: style/digit-groups
%%             ^^^^^^^^^^^^^ warning: style/digit-groups
%%                            ^^^^^^^^^^^ warning: style/digit-groups
%%% --- fixed
-define(LIMIT, -1_000_000).
f() -> {1_000, 16#12_AFBC_31FF, 16#12_3456}.

%%% === short, or grouped
f() -> {999999, 1_000, 16#FFFFFFFF, 16#FF_FF_FF, 2#1_0000_0000, 1000000.0}.

%%% === the length is an option
%%% options: { "minDigits": 5 }
f() -> {9999, 10000}.
%%            ^^^^^ warning: style/digit-groups
