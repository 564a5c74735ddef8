%%% === before the new form is the default
%%% otp: 27
f(L) -> {sets:new(), sets:from_list(L), sets:new([{version, 1}])}.
%%       ^^^^^^^^^^ warning: perf/sets-version
%%                   ^^^^^^^^^^^^^^^^^ warning: perf/sets-version
%%% --- fixed unsafe
f(L) -> {sets:new([{version, 2}]), sets:from_list(L, [{version, 2}]), sets:new([{version, 1}])}.

%%% === after
%%% otp: 28
f() -> sets:new().
