-module(m).
-export([chosen/1, fixed/1]).
chosen(Text) ->
    file:eval(Text),
%%  ^^^^^^^^^^^^^^^ warning: security/code-evaluation
    file:path_script(["."], Text),
%%  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/code-evaluation
    {ok, Tokens, _} = erl_scan:string(Text),
    {ok, Expressions} = erl_parse:parse_exprs(Tokens),
    erl_eval:exprs(Expressions, []).
%%  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: security/code-evaluation
fixed(Bindings) ->
    file:script(filename:join(code:priv_dir(m), "setup.script"), Bindings).
