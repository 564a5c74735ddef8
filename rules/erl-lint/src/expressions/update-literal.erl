-module(m).
-record(r, {a}).
maps(M) -> [#{id => 1} #{id => 2}, M#{id => 3}].
records() -> [#r{a = 1} #r{a = 2}].
