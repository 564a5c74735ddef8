#!/usr/bin/env escript
%% Prints each of OTP's public headers as its name and then its forms, one a line, their tokens set apart
%% by tabs. An empty line ends a header.
-mode(compile).

main([]) ->
    ok = io:setopts([{encoding, unicode}]),
    %% inet_res documents inet_dns.hrl, though it lies among the sources.
    Patterns = ["*/include/*.hrl", "kernel-*/src/inet_dns.hrl"],
    [header(Path) || Pattern <- Patterns, Path <- filelib:wildcard(Pattern, code:lib_dir())].

header(Path) ->
    {ok, Bytes} = file:read_file(filename:join(code:lib_dir(), Path)),
    {ok, Tokens, _} = erl_scan:string(unicode:characters_to_list(Bytes)),
    Name = re:replace(Path, "-[^/]*/", "/"),
    io:put_chars([Name, $\n, [text(Token) || Token <- Tokens], $\n]).

text({dot, _}) -> $\n;
text({atom, _, Atom}) -> [io_lib:write_atom(Atom), $\t];
text({string, _, String}) -> [io_lib:write_string(String), $\t];
text({char, _, Char}) -> [io_lib:write_char(Char), $\t];
text({var, _, Name}) -> [atom_to_list(Name), $\t];
text({_, _, Number}) when is_number(Number) -> [io_lib:write(Number), $\t];
text({Symbol, _}) -> [atom_to_list(Symbol), $\t].
