-module(m).
unknown(N) -> <<N/bianry, N:1/unit:300>>.
%%              ^^^^^^^^ error: invalid-segment
%%                        ^^^^^^^^^^^^ error: invalid-segment
conflict(<<N:16/big-little>>) -> <<N/bytes-unit:1, N/bytes-binary>>.
%%         ^^^^^^^^^^^^^^^ error: invalid-segment
%%                                 ^^^^^^^^^^^^^^ error: invalid-segment
sizes(N) -> <<N/unit:8, N:8/utf8, N:all, N:all/binary>>.
%%            ^^^^^^^^ error: invalid-segment
%%                      ^^^^^^^^ error: invalid-segment
%%                                ^^^^^ error: invalid-segment
