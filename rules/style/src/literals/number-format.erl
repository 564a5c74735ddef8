%%% options: { "pattern": "^[^_]*$", "floatPattern": "^[^e]*$" }
f() -> [1_000, 16#ff, 1_000.0, 1.0e3].
%%      ^^^^^ warning: style/number-format
%%                             ^^^^^ warning: style/number-format
