-module(m).
-compile({nowarn_redefined_builtin_type, [node/0]}).
-type timeout() :: pos_integer().
%% @2 warning: redefined-builtin-type
-type timeout(T) :: T.
-type node() :: {leaf, term()}.
