-module(m).
-type flags() :: {bool(), boolean(), bool}.
%%                ^^^^^^ warning: renamed-type
%%% === the fix
-module(m).
-type flags() :: [bool()].
%%                ^^^^^^ warning: renamed-type
%%% --- fixed
-module(m).
-type flags() :: [boolean()].
