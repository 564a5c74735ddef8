%%% === the type is shown
a(X) when is_tuple(X), size(X) > 2 -> erlang:size(X).
%%                     ^^^^^^^ warning: perf/generic-size
%%                                    ^^^^^^^^^^^^^^ warning: perf/generic-size
b(<<_, Rest/binary>>) -> size(Rest).
%%                       ^^^^^^^^^^ warning: perf/generic-size
c(T) -> Bin = term_to_binary(T), size(Bin).
%%                               ^^^^^^^^^ warning: perf/generic-size
%%% --- fixed
a(X) when is_tuple(X), tuple_size(X) > 2 -> erlang:tuple_size(X).
b(<<_, Rest/binary>>) -> byte_size(Rest).
c(T) -> Bin = term_to_binary(T), byte_size(Bin).

%%% === the type is open
a(X) when is_tuple(X); is_binary(X) -> size(X).
%%                                     ^^^^^^^ warning: perf/generic-size
b(<<_:3, Rest/bits>>) -> size(Rest).
%%                       ^^^^^^^^^^ warning: perf/generic-size
c(X) when is_binary(X) -> fun(X) -> size(X) end.
%%                                  ^^^^^^^ warning: perf/generic-size
%%% --- unchanged

%%% === the name is taken
-compile({no_auto_import, [byte_size/1]}).
a(X) when is_binary(X) -> size(X).
%%                        ^^^^^^^ warning: perf/generic-size
%%% --- unchanged

%%% === a function of the module's own
-compile({no_auto_import, [size/1]}).
size(X) -> size(X).
