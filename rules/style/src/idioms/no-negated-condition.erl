%%% === both branches
a(X) -> case not (X > 0) of true -> small; _ -> large end.
%%           ^^^^^^^^^^^ warning: style/no-negated-condition
b(X) -> if not X -> no; true -> yes end.
%%         ^^^^^ warning: style/no-negated-condition
%%% --- fixed unsafe
a(X) -> case X > 0 of false -> small; true -> large end.
b(X) -> if not X -> no; true -> yes end.

%%% === more than a negation
a(X, Y) -> case not X andalso Y of true -> yes; false -> no end.
b(X, Y) -> if not X -> no; Y -> yes end.
