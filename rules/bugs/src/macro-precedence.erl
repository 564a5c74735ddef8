%%% === a body
-module(m).
-define(SUM, 8 + 4).
-define(ALIAS, ?SUM).
-define(BITS, ?SUM * 8).
%%            ^^^^ warning: bugs/macro-precedence
-define(IS_SMALL(X), is_integer(X) andalso X < 9).
f(N) ->
    {N - ?SUM,
%%       ^^^^ warning: bugs/macro-precedence
     ?ALIAS * N,
%%   ^^^^^^ warning: bugs/macro-precedence
     not ?IS_SMALL(N)}.
%%       ^^^^^^^^^^^^ warning: bugs/macro-precedence

%%% === an argument
-module(m).
-define(TWICE(X), (X * 2)).
-define(NEXT, 1 + 1).
f(N) ->
    {?TWICE(N + 1),
%%          ^^^^^ warning: bugs/macro-precedence
     ?TWICE(?NEXT)}.
%%          ^^^^^ warning: bugs/macro-precedence
%%% --- fixed unsafe
-module(m).
-define(TWICE(X), ((X) * 2)).
-define(NEXT, 1 + 1).
f(N) ->
    {?TWICE(N + 1),
     ?TWICE(?NEXT)}.

%%% === a header's macro
-module(m).
-include("sizes.hrl").
f(N) -> N div ?MEGA.
%%            ^^^^^ warning: bugs/macro-precedence
%%% --- fixed unsafe
-module(m).
-include("sizes.hrl").
f(N) -> N div (?MEGA).
%%% --- sizes.hrl
-define(MEGA, 1024 * 1024).

%%% === the same value either way, or no operation at all
-module(m).
-define(SUM, 8 + 4).
-define(SAFE, (8 + 4)).
-define(MEGA, 1024 * 1024).
-define(KILO, * 1024).
-define(INT, signed-integer).
-define(PICK(X), case X of 1 -> 1 + 1; _ -> 0 end).
-define(TWICE(X), X * 2).
f(N) ->
    {N + ?SUM, ?SUM - N, N * ?SAFE, N * ?MEGA, -?MEGA, ?SUM > N, N ?KILO, <<N:8/?INT>>, 2 * ?PICK(N),
     ?TWICE(N * 3), ?TWICE(g(N + 1)), ?TWICE(-N)}.
