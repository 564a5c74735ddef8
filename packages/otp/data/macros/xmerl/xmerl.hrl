-define(whitespace(Char), Char == 32; Char == 9; Char == 10; Char == 13).
-define(non_character(High, Low), High == 255, Low == 254; High == 255, Low == 255).
-define(non_ascii(Text), list(Text), hd(Text) > 127; integer(Text), Text > 127).
-define(bump_col(Width), ?dbg("~p ~p", [Width, S0]), S = S0#xmerl_scanner{col = Width}).

%% These work on variables of the function that uses them.
-define(strip1, {_, T1, S1} = strip(T, S)).
-define(strip2, {_, T2, S2} = strip(T1, S1)).
-define(strip3, {_, T3, S3} = strip(T2, S2)).
-define(strip4, {_, T4, S4} = strip(T3, S3)).
-define(strip5, {_, T5, S5} = strip(T4, S4)).
-define(strip6, {_, T6, S6} = strip(T5, S5)).
-define(strip7, {_, T7, S7} = strip(T6, S6)).
-define(strip8, {_, T8, S8} = strip(T7, S7)).
-define(strip9, {_, T9, S9} = strip(T8, S8)).
-define(strip10, {_, T10, S10} = strip(T9, S9)).
-define(condstrip1, {_, T1, S1} = condstrip(T, S, false)).
-define(condstrip2, {_, T2, S2} = condstrip(T1, S1, false)).
-define(condstrip3, {_, T3, S3} = condstrip(T2, S2, false)).
-define(condstrip4, {_, T4, S4} = condstrip(T3, S3, false)).
