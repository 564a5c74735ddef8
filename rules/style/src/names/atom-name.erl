f(camelCase, 'Quoted') -> {trailing_, two__gaps, snake_case_2, my_SUITE}.
%%^^^^^^^^^ warning: style/atom-name
%%                         ^^^^^^^^^ warning: style/atom-name
%%                                    ^^^^^^^^^ warning: style/atom-name
g() -> wxFrame:newOne(fun wxFrame:newOne/0), localCall().
%%% === quoted atoms have patterns of their own
%%% options: { "quotedPattern": "^[A-Z]+$", "forbidden": "^e", "quotedForbidden": "^X" }
f() -> ['EXIT', 'Exit', 'XY', error, eof].
%%              ^^^^^^ warning: style/atom-name
%%                      ^^^^ warning: style/atom-name
%%                                   ^^^ warning: style/atom-name
%%% === a pattern that would backtrack without end
%%% options: { "pattern": "^([a-z][a-z0-9]*_?)*$" }
f() -> aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaB.
%%     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: style/atom-name
