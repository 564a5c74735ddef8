%%% === a slip, and a module that is no behaviour
-module(m).
-behaviour(gen_sever).
-behavior(lists).
-behaviour(application).
%%% === OTP 27 has no option for it
%%% otp: 27
%%% erlc: +nowarn_undefined_behaviour
-module(m).
-behaviour(gen_sever).
%%% === nowarn_behaviours covers it
%%% erlc: +nowarn_behaviours
-module(m).
-behaviour(gen_sever).
