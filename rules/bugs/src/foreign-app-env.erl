%%% --- src/shop.app.src
{application, shop, [{applications, [kernel, stdlib, ssl]}]}.
%%% --- src/shop.erl
-module(shop).
f() ->
    application:get_env(web, port, 80),
%%                      ^^^ warning: bugs/foreign-app-env
    application:get_env(shop, port),
    application:get_env(ssl, protocol_version),
    application:get_env(port).
%%% --- test/shop_tests.erl
-module(shop_tests).
f() -> application:get_env(web, port).
