-module(m).
-export([built/1, fixed/1]).
built(Path) ->
    Command = io_lib:format("du ~s", [Path]),
    os:cmd(Command),
%%  ^^^^^^^^^^^^^^^ warning: security/shell-command
    Port = {spawn, "cat " ++ Path},
    open_port(Port, []).
%%  ^^^^^^^^^^^^^^^^^^^ warning: security/shell-command
fixed(Value) ->
    Command = "ps -p " ++ os:getpid(),
    os:cmd(Command),
    os:cmd("kill " ++ integer_to_list(Value)),
    os:cmd("du " ++ shell:quote(Value)),
    open_port({spawn, filename:join(code:priv_dir(m), "helper")}, []),
    open_port({spawn_executable, Value}, []).
