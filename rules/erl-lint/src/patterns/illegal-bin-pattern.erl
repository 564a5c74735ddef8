-module(m).
-record(r, {a, b}).
head(<<A:8>> = <<B:4, _:4>>) -> {A, B}.
nested({[<<_>>], #r{a = <<_>>}} = {[<<_>> | _], #r{b = <<_>>}}) -> ok.
chain(X) -> <<_>> = <<_:8>> = X.
keys(M) -> #{K := V} = #{key := K} = M, V.
