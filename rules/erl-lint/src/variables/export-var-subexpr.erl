-module(m).
call() -> log(Now = 1), Now.
tuple() -> {A = 1, 2}, A.
block() -> begin B = 1 end, B.
