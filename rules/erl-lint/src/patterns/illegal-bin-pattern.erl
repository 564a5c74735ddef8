-module(m).
-record(r, {a, b}).
head(<<A:8>> = <<B:4, _:4>>) -> {A, B}.
%%   ^^^^^^^ error: illegal-bin-pattern
nested({[<<_>>], #r{a = <<_>>}} = {[<<_>> | _], #r{b = <<_>>}}) -> ok.
%%       ^^^^^ error: illegal-bin-pattern
chain(X) -> <<_>> = <<_:8>> = X.
%%          ^^^^^ error: illegal-bin-pattern
keys(M) -> #{K := V} = #{key := K} = M, V.
%%           ^ error: illegal-bin-pattern
