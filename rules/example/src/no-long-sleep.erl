%%% === constants are evaluated, and imports seen through
-module(m).
-import(timer, [sleep/1]).
-define(SECOND, 1000).
wait(Ms) ->
    timer:sleep(100),
    timer:sleep(Ms),
    sleep(2 * ?SECOND).
%%  ^^^^^^^^^^^^^^^^^^ warning: no-long-sleep: 2000 ms

%%% === the limit is an option
%%% options: { "maxMs": 10 }
-module(m).
wait() -> timer:sleep(50).
%%        ^^^^^^^^^^^^^^^ warning: no-long-sleep: the limit is 10
