-module(m).
f(As, Bs) ->
    {[A || A <- As && _ <:- Bs],
%%                      ^^^^^^ warning: bugs/mixed-zip
     [A || A <:- As && _ := _ <:- Bs],
     [A || A <- As, _ <:- Bs]}.
