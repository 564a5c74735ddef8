#!/usr/bin/env escript
%% Prints what the release that runs it has: one fact a line, its fields set apart by tabs.
-mode(compile).

main([]) ->
    ok = io:setopts([{encoding, unicode}]),
    language(),
    features(),
    [row([builtIn, M, {F, A}]) || {M, F, A} <- erlang:system_info(snifs), erlang:is_builtin(M, F, A)],
    [application(Dir) || Dir <- filelib:wildcard(filename:join(code:lib_dir(), "*-*"))],
    %% Last, since its advice is checked against what the modules export.
    obsolescence().

row(Fields) -> io:put_chars([lists:join($\t, [field(Field) || Field <- Fields]), $\n]).

field({Name, Arity}) -> [field(Name), $/, field(Arity)];
field(Atom) when is_atom(Atom) -> atom_to_list(Atom);
field(Integer) when is_integer(Integer) -> integer_to_list(Integer);
field(Text) -> re:replace(Text, "\\s", " ", [global, unicode]).

%% erl_internal answers only yes or no, so ask it about every atom that it holds.
language() ->
    {module, _} = code:ensure_loaded(erl_internal),
    {ok, {_, [{atoms, Atoms}]}} = beam_lib:chunks(code:which(erl_internal), [atoms]),
    Questions = [{autoImported, bif}, {oldBifs, old_bif}, {guardBifs, guard_bif},
                 {typeTests, type_test}, {oldTypeTests, old_type_test}, {types, is_type}],
    [row([language, Key, {Name, Arity}])
     || {Key, Question} <- Questions, erlang:function_exported(erl_internal, Question, 2),
        {_, Name} <- Atoms, Arity <- lists:seq(0, 255), erl_internal:Question(Name, Arity)].

features() ->
    [row([feature, Name, maps:get(status, erl_features:info(Name)) | erl_features:keywords(Name)])
     || Name <- erl_features:configurable()].

%% The clauses show the wildcards, which calling otp_internal would not.
obsolescence() ->
    Kinds = #{obsolete => functions, obsolete_type => types, obsolete_callback => callbacks},
    Forms = source_forms(filename:join(code:lib_dir(stdlib), "src/otp_internal.erl"), []),
    [row([obsolete, maps:get(Function, Kinds), M, F, A | tuple_to_list(erl_parse:normalise(Answer))])
     || {function, _, Function, 3, Clauses} <- Forms, is_map_key(Function, Kinds),
        {clause, _, [{atom, _, M}, {_, _, F}, {_, _, A}], [], [Answer]} <- Clauses].

%% A distribution may leave out an application's beams and still ship its sources.
application(Dir) ->
    [App | _] = string:split(filename:basename(Dir), "-"),
    row([module, App]),
    Sources = by_module(filename:join(Dir, "src/**/*.erl")),
    Includes = lists:usort([filename:dirname(H) || H <- filelib:wildcard(filename:join(Dir, "**/*.hrl"))]),
    case by_module(filename:join(Dir, "ebin/*.beam")) of
        Beams when map_size(Beams) > 0 ->
            [compiled(App, M, Beam, fun() -> source_forms(maps:get(M, Sources), Includes) end)
             || {M, Beam} <- maps:to_list(Beams)];
        _ ->
            [uncompiled(App, M, source_forms(Source, Includes)) || {M, Source} <- maps:to_list(Sources)]
    end.

by_module(Pattern) ->
    maps:from_list([{list_to_atom(filename:rootname(filename:basename(Path))), Path}
                    || Path <- filelib:wildcard(Pattern)]).

source_forms(Path, Includes) ->
    {ok, Forms} = epp:parse_file(Path, [{includes, Includes}]),
    Forms.

attribute(Name, Forms) -> lists:flatten([Value || {attribute, _, N, Value} <- Forms, N =:= Name]).

compiled(App, M, Beam, ReadSource) ->
    {ok, {M, [{exports, Exports}]}} = beam_lib:chunks(Beam, [exports]),
    Forms = case beam_lib:chunks(Beam, [abstract_code]) of
                {ok, {M, [{abstract_code, {raw_abstract_v1, Kept}}]}} -> Kept;
                _ -> ReadSource()
            end,
    module(App, M, Exports, Forms),
    [row([builtIn, M, {F, A}]) || {F, A} <- Exports, erlang:is_builtin(M, F, A)],
    lists:member({behaviour_info, 1}, Exports) andalso
        behaviour(M, behaviour_info(M, callbacks), behaviour_info(M, optional_callbacks)),
    since(M, beam_lib:chunks(Beam, ["Docs"])).

behaviour_info(M, Key) ->
    try M:behaviour_info(Key) of
        List when is_list(List) -> List;
        _ -> []
    catch
        error:function_clause -> []
    end.

uncompiled(App, M, Forms) ->
    Callbacks = [Callback || {Callback, _} <- attribute(callback, Forms)],
    Everything = [{F, A} || lists:member(export_all, attribute(compile, Forms)), {function, _, F, A, _} <- Forms],
    module(App, M, attribute(export, Forms) ++ Everything ++ [{behaviour_info, 1} || Callbacks =/= []], Forms),
    Callbacks =/= [] andalso behaviour(M, Callbacks, attribute(optional_callbacks, Forms)).

module(App, M, Exports, Forms) ->
    row([module, App, M]),
    row([exports, functions, App, M | Exports -- [{module_info, 0}, {module_info, 1}]]),
    row([exports, types, App, M | attribute(export_type, Forms)]).

behaviour(M, Callbacks, Optional) ->
    row([callbacks, M | Callbacks]),
    row([optionalCallbacks, M | Optional]).

since(M, {ok, {_, [{"Docs", Chunk}]}}) ->
    {docs_v1, _, _, _, _, ModuleMeta, Entries} = binary_to_term(Chunk),
    [row([since, M, module, "", Since]) || #{since := Since} <- [ModuleMeta]],
    [row([since, M, Kind, {Name, Arity}, Since]) || {{Kind, Name, Arity}, _, _, _, #{since := Since}} <- Entries];
since(_, _) ->
    ok.
