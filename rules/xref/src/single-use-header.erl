%%% === by one, by two, and by a second in another build
-module(m).
-include("one.hrl").
-include("two.hrl").
-include("tested.hrl").
%%% --- other.erl
-module(other).
-include("two.hrl").
-ifdef(TEST).
-include("tested.hrl").
-endif.
%%% --- one.hrl
-define(ONE, 1).
%% @file warning: xref/single-use-header
%%% --- two.hrl
-define(TWO, 2).
%%% --- tested.hrl
-define(THREE, 3).

%%% === hank's attribute and its ignore
-module(m).
-include("kept.hrl").
-include("gen/a/made.hrl").
%%% --- kept.hrl
-hank([single_use_hrls]).
%%% --- gen/a/made.hrl
-define(ONE, 1).
%%% --- rebar.config
{hank, [{ignore, ["gen/**/*.{hrl,erl}"]}]}.
