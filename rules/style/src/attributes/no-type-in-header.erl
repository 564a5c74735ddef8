-type own() :: ok.
%%% --- a.hrl
-type shared() :: ok.
%% @2 warning: style/no-type-in-header
-opaque hidden(T) :: [T].
%% @2 warning: style/no-type-in-header
