%%% === in the application and in sys.config
-module(m).
-define(KEY, host).
f() -> {application:get_env(shop, port), application:get_env(shop, ?KEY)}.
%%% --- src/shop.app.src
{application, shop, [{env, [{port, 1}, {host, "h"}, {retries, 3}]}]}.
%%                                                   ^^^^^^^ warning: xref/unused-config-key
%%% --- config/sys.config
[{shop, [{prot, 2}]}, {kernel, [{logger_level, info}]}].
%%        ^^^^ warning: xref/unused-config-key

%%% === hank's ignore
-module(m).
%%% --- src/shop.app.src
{application, shop, [{env, [{port, 1}]}]}.
%%% --- rebar.config
{hank, [{ignore, [{"src/*.app.src", unused_configuration_options, [port]}]}]}.
