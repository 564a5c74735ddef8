%%% === operators and BIFs on constants, through variables
f() -> X = a, X * 2.
%%              ^^^ warning: failed
g() -> element(3, {a, b}).
%%     ^^^^^^^^^^^^^^^^^^ warning: failed
h() -> {N, _} = {"x", 1}, list_to_integer(N).
%%                        ^^^^^^^^^^^^^^^^^^ warning: failed
i() -> math:sqrt(-1).
%%     ^^^^^^^^^^^^^ warning: failed
j() -> maps:get(k, #{}).
%%     ^^^^^^^^^^^^^^^^ warning: failed

%%% === an operand that is not known, or that differs between branches
f(X) -> X + a.
g(Y) -> case Y of a -> X = a; b -> X = 1 end, X + 1.

%%% === a local function is not the BIF
-compile({no_auto_import, [length/1]}).
length(_) -> 0.
f() -> length(a).

%%% === the author knows, or the code is never reached
f() -> _ = 1 / 0, ok.
g() -> false andalso 1 / 0.

%%% === calls and updates
f() -> F = a, F().
%%            ^^^ warning: failed
g() -> M = 1, M:f().
%%            ^^^^^ warning: failed
h() -> M = [], M#{a => 1}.
%%              ^^^^^^^^^ warning: failed

%%% === binaries
f() -> <<a>>.
%%     ^^^^^ warning: failed
g() -> <<(<<1>>):2/binary>>.
%%     ^^^^^^^^^^^^^^^^^^^^ warning: failed
h() -> <<(<<1:3>>)/binary>>.
%%     ^^^^^^^^^^^^^^^^^^^^ warning: failed
i() -> <<16#D800/utf8>>.
%%     ^^^^^^^^^^^^^^^^ warning: failed
j() -> N = 7, <<1.0:N/float>>.
%%            ^^^^^^^^^^^^^^^ warning: failed
k(X) -> <<X:(-8)>>.
%%        ^^^^^^ warning: failed

%%% === switched off in the file
-compile(nowarn_failed).
f() -> 1 + a.

%%% === a boolean operator in a guard only makes it false
f(X) -> Skip = 0, if not Skip, X -> a; true -> b end.
