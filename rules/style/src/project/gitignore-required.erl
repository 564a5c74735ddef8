%%% options: { "patterns": ["^_build/$", "^doc/$"] }
-module(m).
%%% --- .gitignore
_build/
%% @file warning: style/gitignore-required
docs/
