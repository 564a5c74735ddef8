-module(m).
-warning("replace this stub").
%% @2 warning: preprocessor-warning
-ifdef(NEVER).
-warning("not reached").
-endif.
