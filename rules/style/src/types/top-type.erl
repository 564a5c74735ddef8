-record(r, {a :: any()}).
%%               ^^^^^ warning: style/top-type
-callback f(any(), any) -> [term()].
%%          ^^^^^ warning: style/top-type
%%% --- fixed
-record(r, {a :: term()}).
-callback f(term(), any) -> [term()].
%%% === the reverse
%%% options: { "prefer": "any" }
-type t() :: term() | any().
%%           ^^^^^^ warning: style/top-type
%%% === the module's own type
-type term() :: atom().
-type t() :: any().
