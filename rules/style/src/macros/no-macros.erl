%%% options: { "allow": ["SERVER"] }
-module(m).
-define(SERVER, ?MODULE).
-define(KEY, key).
f(?KEY) -> {?SERVER, ?LINE, ?KEY}.
%%^^^^ warning: style/no-macros
%%                          ^^^^ warning: style/no-macros
