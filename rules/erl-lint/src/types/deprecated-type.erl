-module(m).
-type t() :: {ssl:prf_random(), ssl:sslsocket()}.
%%            ^^^^^^^^^^^^^^^^ warning: deprecated-type
