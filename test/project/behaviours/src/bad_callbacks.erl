-module(bad_callbacks).
-export([behaviour_info/1]).
behaviour_info(callbacks) -> [{start, 1.0}];
behaviour_info(_) -> undefined.
