%%% === switched off
-module(m).
client(Host) ->
    Options = [{verify, verify_none}],
%%             ^^^^^^^^^^^^^^^^^^^^^ warning: security/unverified-tls
    ssl:connect(Host, 443, Options).
pool() -> #{verify => verify_none}.
%%                 ^^^^^^^^^^^^^^ warning: security/unverified-tls
lax() -> [{verify, verify_peer}, {verify_fun, {fun(_, _, State) -> {valid, State} end, []}}].
%%                               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/unverified-tls
strict() -> [{verify_fun, {fun(_, {bad_cert, Why}, _) -> {fail, Why}; (_, _, S) -> {valid, S} end, []}}].
choice(true) -> [{verify, verify_peer}];
choice(false) -> [{verify, verify_none}].
server() -> ssl:listen(443, [{verify, verify_none}]).
is_off({verify, verify_none}, Options) -> lists:member({verify, verify_none}, Options).
default(Host) -> ssl:connect(Host, 443, []).

%%% === the default of an old release
%%% otp: 25
-module(m).
f(Host, Options) ->
    ssl:connect(Host, 443, [binary]),
%%  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/unverified-tls
    ssl:connect(Host, 443, [binary | Options]),
    ssl:connect(Host, 443, [{verify, verify_peer}], 1000),
    httpc:request("https://" ++ Host),
%%  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/unverified-tls
    httpc:request("http://" ++ Host),
    httpc:request(get, {"https://example.org", []}, [{timeout, 1}], []),
%%  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/unverified-tls
    httpc:request(get, {"https://example.org", []}, [{ssl, Options}], []).
