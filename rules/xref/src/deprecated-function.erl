-module(m).
f() -> store:fetch(a), store:put(a, b), store:find(a), legacy:any().
%%           ^^^^^ warning: xref/deprecated-function
%%                           ^^^ warning: xref/deprecated-function
%%                                                            ^^^ warning: xref/deprecated-function
%%% --- store.erl
-module(store).
-export([fetch/1, find/1, put/2]).
-deprecated([{fetch, 1, "use find/1"}, {put, '_', eventually}]).
fetch(Key) -> Key.
find(Key) -> ?MODULE:fetch(Key).
put(_, _) -> ok.
%%% --- legacy.erl
-module(legacy).
-export([any/0]).
-deprecated(module).
any() -> ok.
