-module(m).
old() ->
    Versions = ['tlsv1.2', tlsv1],
%%                         ^^^^^ warning: security/weak-tls
    [{versions, Versions}].
new() -> #{versions => ['tlsv1.3']}.
