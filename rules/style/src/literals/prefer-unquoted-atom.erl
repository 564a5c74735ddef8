-type t() :: 'node@host'.
%%           ^^^^^^^^^^^ warning: style/prefer-unquoted-atom
f(X) -> case X of'a'when true -> ['EXIT', 'maybe', 'end', 'a.b', ''] end.
%%               ^^^ warning: style/prefer-unquoted-atom
%%% --- fixed
-type t() :: node@host.
f(X) -> case X of a when true -> ['EXIT', 'maybe', 'end', 'a.b', ''] end.
