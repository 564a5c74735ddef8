-module(by_hand).
-export([behaviour_info/1]).
behaviour_info(callbacks) -> [{start, 1}].
