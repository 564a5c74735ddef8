-module(m).
-type box(T) :: {box, Contents}.
%%        ^ error: unbound-type-variable
%%                    ^^^^^^^^ error: unbound-type-variable
-spec id(Value) -> Value.
-spec named(Name :: atom(), _Rest) -> Result when Result :: ok.
-spec either({a, X} | {b, X}) -> ok.
%%               ^ error: unbound-type-variable
