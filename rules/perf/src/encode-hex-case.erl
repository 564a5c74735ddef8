%%% === binaries and strings
f(B) -> string:lowercase(binary:encode_hex(B)).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/encode-hex-case
g(B) -> string:uppercase(binary:encode_hex(B)).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/encode-hex-case
h(B) -> string:to_lower(binary_to_list(binary:encode_hex(B))).
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/encode-hex-case
%%% --- fixed
f(B) -> binary:encode_hex(B, lowercase).
g(B) -> binary:encode_hex(B).
h(B) -> binary_to_list(binary:encode_hex(B, lowercase)).

%%% === no second argument yet
%%% otp: 25
f(B) -> string:lowercase(binary:encode_hex(B)).
