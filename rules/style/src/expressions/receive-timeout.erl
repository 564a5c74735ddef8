f() -> receive a -> receive b -> ok after 0 -> ok end end.
%%     ^^^^^^^ warning: style/receive-timeout
g() -> receive after infinity -> ok end.
