-if(defined(NOTEST) andalso not defined(TEST)).
-undef(EUNIT).
-ifndef(EUNIT_NOAUTO).
-compile({parse_transform, eunit_striptests}).
-endif.
-else.
-undef(NOTEST).
-ifndef(TEST).
-define(TEST, true).
-endif.
-ifndef(EUNIT).
-define(EUNIT, true).
-endif.
-ifndef(ASSERT).
-define(ASSERT, true).
-endif.
-ifndef(EUNIT_NOAUTO).
-compile({parse_transform, eunit_autoexport}).
-endif.
-endif.

-ifdef(DEBUG).
-undef(NODEBUG).
-endif.

-include_lib("stdlib/include/assert.hrl").

%% These give way to the user's own, and to PropEr's.
-ifndef(LET).
-define(LET(Name, Value, Body), begin (fun(Name) -> (Body) end)(Value) end).
-endif.
-ifndef(IF).
-define(IF(Test, Then, Else), begin case (Test) of true -> (Then); _ -> (Else) end end).
-endif.
-ifndef(MATCHES).
-define(MATCHES(Head, Got), begin case (Got) of Head -> true; _ -> false end end).
-endif.
-ifndef(UNDER_EUNIT).
-define(UNDER_EUNIT, begin erlang:group_leader() =:= undefined end).
-endif.
-ifndef(capturedOutput).
-define(capturedOutput, begin eunit_proc:get_output() end).
-endif.

-define(_cmd_(Command), (eunit_lib:command(Command))).
-define(cmdStatus(Status, Command),
        begin (fun() -> case ?_cmd_(Command) of (Status) -> ok; _ -> ?erlint_use({(Command), (Status)}) end end)() end).
-define(cmd(Command), ?cmdStatus(0, Command)).
-define(assertCmd(Command), ?assertCmdStatus(0, Command)).
-ifndef(NOASSERT).
-define(assertCmdStatus(Status, Command), ?cmdStatus(Status, Command)).
-define(assertCmdOutput(Output, Command), ?cmdStatus(Output, Command)).
-else.
-define(assertCmdStatus(_1, _2), ok).
-define(assertCmdOutput(_1, _2), ok).
-endif.

%% With an underscore, a check becomes a test object.
-define(_test(Body), {?LINE, fun() -> (Body) end}).
-define(_assert(Test), ?_test(?assert(Test))).
-define(_assertNot(Test), ?_test(?assertNot(Test))).
-define(_assertEqual(Want, Got), ?_test(?assertEqual(Want, Got))).
-define(_assertNotEqual(Avoid, Got), ?_test(?assertNotEqual(Avoid, Got))).
-define(_assertMatch(Head, Got), ?_test(?assertMatch(Head, Got))).
-define(_assertNotMatch(Head, Got), ?_test(?assertNotMatch(Head, Got))).
-define(_assertError(Head, Action), ?_test(?assertError(Head, Action))).
-define(_assertExit(Head, Action), ?_test(?assertExit(Head, Action))).
-define(_assertThrow(Head, Action), ?_test(?assertThrow(Head, Action))).
-define(_assertException(Kind, Head, Action), ?_test(?assertException(Kind, Head, Action))).
-define(_assertNotException(Kind, Head, Action), ?_test(?assertNotException(Kind, Head, Action))).
-define(_cmd(Command), ?_test(?cmd(Command))).
-define(_cmdStatus(Status, Command), ?_test(?cmdStatus(Status, Command))).
-define(_assertCmd(Command), ?_test(?assertCmd(Command))).
-define(_assertCmdStatus(Status, Command), ?_test(?assertCmdStatus(Status, Command))).
-define(_assertCmdOutput(Output, Command), ?_test(?assertCmdOutput(Output, Command))).

-ifndef(NODEBUG).
-ifndef(EUNIT_DEBUG_VAL_DEPTH).
-define(EUNIT_DEBUG_VAL_DEPTH, 15).
-endif.
-define(debugMsg(Text), begin io:fwrite(user, <<"~ts">>, [Text]) end).
-define(debugHere, ?debugMsg("")).
-define(debugFmt(Format, Values), ?debugMsg(io_lib:format((Format), (Values)))).
-define(debugVal(Value), ?debugVal(Value, ?EUNIT_DEBUG_VAL_DEPTH)).
-define(debugVal(Value, Depth), begin (fun(_) -> ?debugFmt(<<"~w">>, [Depth]) end)(Value) end).
-define(debugTime(Label, Action), begin (fun() -> ?erlint_use(Action), ?debugFmt(<<"~ts">>, [(Label)]) end)() end).
-else.
-define(debugMsg(_1), ok).
-define(debugHere, ok).
-define(debugFmt(_1, _2), ok).
-define(debugVal(Value), (Value)).
-define(debugValAll(Value), (Value)).
-define(debugTime(_1, Action), (Action)).
-endif.

-if(?OTP_RELEASE >= 29 andalso defined(NODEBUG)).
-define(randomDelay(_1, _2, _3), ok).
-elif(?OTP_RELEASE >= 29).
-define(randomDelay(Odds, Least, Most), (fun() -> ?erlint_use(0 < (Odds)), ?erlint_use((Least) + ((Most) - (Least))) end)()).
-endif.
