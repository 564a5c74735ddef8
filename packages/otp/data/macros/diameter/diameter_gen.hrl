%% The functions that a compiled dictionary exports and calls.
avp(_, _, _, _, _) -> ok.
decode_avps(_, _, _) -> ok.
empty(_, _) -> ok.
empty_group(_, _) -> ok.
encode_avps(_, _, _) -> ok.
grouped_avp(_, _, _, _) -> ok.
