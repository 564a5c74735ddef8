-module(m).
call() -> log(Now = 1), Now.
%%                      ^^^ warning: export-var-subexpr
tuple() -> {A = 1, 2}, A.
%%                     ^ warning: export-var-subexpr
block() -> begin B = 1 end, B.
