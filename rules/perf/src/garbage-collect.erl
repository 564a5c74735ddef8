f(Pid) -> garbage_collect(), erlang:garbage_collect(Pid), cache:garbage_collect().
%%        ^^^^^^^^^^^^^^^^^ warning: perf/garbage-collect
%%                           ^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: perf/garbage-collect
