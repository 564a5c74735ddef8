f(X) -> throw(X), erlang:throw(X), dice:throw(X).
%%      ^^^^^^^^ warning: style/no-throw
%%                ^^^^^^^^^^^^^^^ warning: style/no-throw
