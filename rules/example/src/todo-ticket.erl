%%% === only comments count
-module(m).
%% TODO: retry on a timeout
%% ^^^^ warning: todo-ticket
%% FIXME(SHOP-142): and on a refusal
fetch() -> "TODO". % see #7, TODO

%%% === a team's own kind of ticket
%%% options: { "ticket": "bug \\d+" }
-module(m).
%% FIXME SHOP-142
%% ^^^^^ warning: todo-ticket: this FIXME
%% FIXME bug 142
