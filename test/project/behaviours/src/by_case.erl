-module(by_case).
-export([behaviour_info/1]).
behaviour_info(What) ->
    case What of
        callbacks -> [{start, 1}, {stop, 0}];
        optional_callbacks -> [{stop, 0}];
        _ -> undefined
    end.
