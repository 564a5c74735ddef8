-module(m).
-type flags() :: {bool(), boolean(), bool}.
%%                ^^^^^^ warning: renamed-type
