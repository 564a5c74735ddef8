f(_N, _Ignored) when _N > 0 -> _N * 2.
%%                   ^^ warning: style/no-used-underscore-variable
%%                             ^^ warning: style/no-used-underscore-variable
%%% --- fixed
f(N, _Ignored) when N > 0 -> N * 2.
%%% === bound twice, so one of them would become unused
f(X) -> case X of {a, _V} -> _V; {b, _V} -> b end.
%%                           ^^ warning: style/no-used-underscore-variable
%%% --- fixed
f(X) -> case X of {a, _V} -> _V; {b, _V} -> b end.
%%% === a pattern in a macro
-define(MATCHES(Pattern, Value), case Value of Pattern -> true; _ -> false end).
f(X) -> ?MATCHES({ok, _Value}, X).
%%% === idioms
%%% options: {"allowIdioms": true}
-define(DEBUG(Format, Args), ok).
f(_Why, __Made, _Plain) -> ?DEBUG("~p", [_Why]), {__Made, _Plain}.
%%                                                        ^^^^^^ warning: style/no-used-underscore-variable
