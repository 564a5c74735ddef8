-module(m).
-import(lists, [map/2, map/2]).
-import(maps, [map/2, fold/3]).
%% @2 error: redefine-import
-import(dict, [fold/3]).
%%% === the fix, where both are from one module
-module(m).
-import(lists, [map/2, sum/1]).
-import(lists, [sort/1, sum/1]).
%% @2 error: redefine-import
-import(maps, [map/2]).
%% @2 error: redefine-import
%%% --- fixed
-module(m).
-import(lists, [map/2, sum/1]).
-import(lists, [sort/1]).
-import(maps, [map/2]).
