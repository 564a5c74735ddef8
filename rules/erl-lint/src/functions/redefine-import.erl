-module(m).
-import(lists, [map/2, map/2]).
-import(maps, [map/2, fold/3]).
%% @2 error: redefine-import
-import(dict, [fold/3]).
