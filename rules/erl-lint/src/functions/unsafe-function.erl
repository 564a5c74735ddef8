-module(m).
-compile({nowarn_unsafe_function, [{public_key, decrypt_public, 2}]}).
f(A, Key) -> {public_key:encrypt_private(A, Key), public_key:decrypt_public(A, Key), list_to_atom(A)}.
%%            ^ warning: unsafe-function
