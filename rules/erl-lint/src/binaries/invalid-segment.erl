-module(m).
unknown(N) -> <<N/bianry, N:1/unit:300>>.
conflict(<<N:16/big-little>>) -> <<N/bytes-unit:1, N/bytes-binary>>.
sizes(N) -> <<N/unit:8, N:8/utf8, N:all, N:all/binary>>.
