#!/usr/bin/env escript
%% Writes what epp:parse_file makes of each file, a form a line, or nothing if it crashes.
%%
%%   escript abstract-format.escript JOBS     JOBS holds terms {File, [CompilerOption], OutputFile}.
-mode(compile).

main([JobFile]) ->
    {ok, Jobs} = file:consult(JobFile),
    lists:foreach(fun write_forms/1, Jobs).

write_forms({File, Options, Output}) ->
    Forms = try parse(File, Options) catch _:_ -> [] end,
    Lines = [unicode:characters_to_binary(io_lib:format(format(), [Form])) || Form <- Forms],
    ok = file:write_file(Output, Lines).

parse(File, Options) ->
    {module, _} = code:ensure_loaded(erl_features),
    [Init | _] = [Name || Name <- [init_parse_state, keyword_fun], erlang:function_exported(erl_features, Name, 2)],
    {ok, {Features, IsReserved}} = erl_features:Init(Options, fun erl_scan:f_reserved_word/1),
    {ok, Forms} = epp:parse_file(File, [
        {includes, [".", filename:dirname(File) | [Folder || {i, Folder} <- Options]]},
        {macros, [Name || {d, Name} <- Options] ++ [{Name, Value} || {d, Name, Value} <- Options]},
        {deterministic, lists:member(deterministic, Options)},
        {features, Features},
        {reserved_word_fun, IsReserved},
        {location, {1, 1}}
    ]),
    Forms.

%% From OTP 26 on, the keys of a map come in order only when asked to.
format() ->
    case erlang:system_info(otp_release) of
        "25" -> "~0tp.~n";
        _ -> "~0tkp.~n"
    end.
