-module(m).
-export([total/1, total/2]).
%% @2 error: undefined-function
-import(lists, [sum/1]).
total(Items) -> {sum(Items), length(Items), totl(Items), fun missing/0, module_info()}.
%%                                          ^^^^^^^^^^^ error: undefined-function
%%                                                       ^^^^^^^^^^^^^ error: undefined-function
%%% === the fix
-module(m).
-export([strat/0]).
%% @2 error: undefined-function
-import(lists, [reverse/1]).
start() -> {revers([]), fun stat/0, start(1), helper_c(), strt()}.
%%          ^^^^^^^^^^ error: undefined-function
%%                      ^^^^^^^^^^ error: undefined-function
%%                                  ^^^^^^^^ error: undefined-function
%%                                            ^^^^^^^^^^ error: undefined-function
%%                                                        ^^^^^^ error: undefined-function
helper_a() -> ok.
helper_b() -> ok.
-ifdef(TEST).
strt() -> ok.
-endif.
%%% --- fixed unsafe
-module(m).
-export([start/0]).
-import(lists, [reverse/1]).
start() -> {reverse([]), fun start/0, start(1), helper_c(), strt()}.
helper_a() -> ok.
helper_b() -> ok.
-ifdef(TEST).
strt() -> ok.
-endif.
