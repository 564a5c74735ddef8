%%% === a slip, and a module that is no behaviour
-module(m).
-behaviour(gen_sever).
%% @2 warning: undefined-behaviour
-behavior(lists).
%% @2 warning: undefined-behaviour
-behaviour(application).
%%% === OTP 27 has no option for it
%%% otp: 27
%%% erlc: +nowarn_undefined_behaviour
-module(m).
-behaviour(gen_sever).
%% @2 warning: undefined-behaviour
%%% === nowarn_behaviours covers it
%%% erlc: +nowarn_behaviours
-module(m).
-behaviour(gen_sever).
