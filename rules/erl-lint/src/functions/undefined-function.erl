-module(m).
-export([total/1, total/2]).
%% @2 error: undefined-function
-import(lists, [sum/1]).
total(Items) -> {sum(Items), length(Items), totl(Items), fun missing/0, module_info()}.
%%                                          ^^^^^^^^^^^ error: undefined-function
%%                                                       ^^^^^^^^^^^^^ error: undefined-function
