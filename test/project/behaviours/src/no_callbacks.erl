-module(no_callbacks).
-export([behaviour_info/1]).
behaviour_info(_) -> undefined.
