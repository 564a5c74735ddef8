f($ ) -> [$\s, "$ ", $$ ].
%%^^ warning: style/no-dollar-space
%%% --- fixed
f($\s) -> [$\s, "$ ", $$ ].
