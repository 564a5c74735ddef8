%%% === today
-module(m).
f(Xml, Options) ->
    xmerl_sax_parser:stream(Xml, []),
%%  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/xml-entities
    xmerl_sax_parser:stream(Xml, [disallow_entities]),
    xmerl_sax_parser:stream(Xml, Options),
    xmerl_sax_parser:stream(<<"<a/>">>, []),
    xmerl_scan:string(Xml, [{allow_entities, true}]),
%%  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/xml-entities
    xmerl_scan:string(Xml).

%%% === the default of an old release
%%% otp: 26
-module(m).
f(Xml) ->
    xmerl_scan:string(Xml),
%%  ^^^^^^^^^^^^^^^^^^^^^^ warning: security/xml-entities
    xmerl_scan:string(Xml, [{allow_entities, false}]).
