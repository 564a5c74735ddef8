-module(m).
-type lines() :: {erl_scan:line(), erl_anno:line()}.
%%                ^^^^^^^^^^^^^^^ warning: removed-type
