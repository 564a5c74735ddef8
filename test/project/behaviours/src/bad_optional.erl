-module(bad_optional).
-export([behaviour_info/1]).
behaviour_info(callbacks) -> [];
behaviour_info(optional_callbacks) -> stop.
