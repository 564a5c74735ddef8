-module(m).
-behaviour(gen_server).
-behaviour(supervisor).
%% @2 warning: conflicting-behaviours
-behaviour(application).
