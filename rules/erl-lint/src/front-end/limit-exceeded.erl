-module(m).
-define(TEN(X), [[[[[[[[[[X]]]]]]]]]]).
-define(EIGHTY(X), ?TEN(?TEN(?TEN(?TEN(?TEN(?TEN(?TEN(?TEN(X))))))))).
within() -> ?EIGHTY(?EIGHTY(?EIGHTY(?EIGHTY(?EIGHTY(?EIGHTY(0)))))).
past() -> ?EIGHTY(?EIGHTY(?EIGHTY(?EIGHTY(?EIGHTY(?EIGHTY(?EIGHTY(0))))))).
%%                                                         ^^^^^^^^^ error: limit-exceeded
