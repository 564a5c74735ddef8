-module(m).
init_per_suite(Options) ->
    meck:new(a),
%%  ^^^^^^^^^^^ warning: bugs/linked-mock
    meck:new(b, [passthrough]),
%%  ^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: bugs/linked-mock
    meck:new(c, [no_link]),
    meck:new(d, Options).
init_per_testcase(_, _) -> meck:new(a).
%%% --- fixed unsafe
-module(m).
init_per_suite(Options) ->
    meck:new(a, [no_link]),
    meck:new(b, [no_link, passthrough]),
    meck:new(c, [no_link]),
    meck:new(d, Options).
init_per_testcase(_, _) -> meck:new(a).
