-module(m).
-record(r, {a}).
maps(M) -> [#{id => 1} #{id => 2}, M#{id => 3}].
%%                     ^^^^^^^^^^ warning: update-literal
records() -> [#r{a = 1} #r{a = 2}].
%%                      ^^^^^^^^^ warning: update-literal
