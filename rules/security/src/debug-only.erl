%%% === a product
-module(m).
f(Text) ->
    Pid = list_to_pid(Text),
%%        ^^^^^^^^^^^^^^^^^ warning: security/debug-only
    sys:replace_state(Pid, fun(S) -> S end),
%%  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/debug-only
    [{keep_secrets, true}, {keep_secrets, false}].
%%   ^^^^^^^^^^^^^^^^^^^^ warning: security/debug-only

%%% === a test
%%% --- test/m_tests.erl
-module(m_tests).
f(Text) -> {list_to_pid(Text), [{keep_secrets, true}]}.
