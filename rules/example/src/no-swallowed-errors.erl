%%% === nothing is done
-module(m).
close(Socket) ->
    try ssl:close(Socket)
    catch _Class:_ -> {error, closed}
%%        ^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: no-swallowed-errors
    end.

%%% === something is done, expected or explained
-module(m).
logged(F) -> try F() catch _:_ -> logger:error("failed") end.
passed_on(F) -> try F() catch _:Reason -> {error, Reason} end.
expected(F) -> try F() catch error:_ -> ok end.
explained(F) ->
    try F()
    catch _:_ -> ok % The node is going down anyway.
    end.
