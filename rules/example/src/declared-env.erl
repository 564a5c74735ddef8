-module(m).
port() -> application:get_env(shop, port, 80).
host() -> application:get_env(shop, host).
%%                                  ^^^^ warning: declared-env: shop declares no host
level() -> application:get_env(kernel, logger_level).
%%% --- shop.app.src
{application, shop, [{env, [{port, 8080}]}]}.
