%%% === without safe
-module(m).
f(Data) ->
    {binary_to_term(Data),
%%   ^^^^^^^^^^^^^^^^^^^^ warning: security/unsafe-deserialization
     binary_to_term(Data, [used])}.
%%   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/unsafe-deserialization
%%% --- fixed unsafe
-module(m).
f(Data) ->
    {binary_to_term(Data, [safe]),
     binary_to_term(Data, [safe, used])}.

%%% === safe, unknown, or no data
-module(m).
f(Data, Unknown) ->
    Options = [safe],
    {binary_to_term(Data, [used | Options]),
     binary_to_term(Data, Unknown),
     binary_to_term(term_to_binary(Data)),
     binary_to_term(<<131, 106>>)}.

%%% === only what comes from outside
%%% options: { "data": "outside" }
-module(m).
token(Text) -> binary_to_term(base64:decode(Text)).
%%             ^ warning: security/unsafe-deserialization
stored(Bytes) -> binary_to_term(Bytes).
