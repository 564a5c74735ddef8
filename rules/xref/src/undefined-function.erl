%%% === calls, funs, imports and literal applies
-module(m).
-import(lists, [sortt/1]).
f(L) ->
    lists:revers(L),
%%        ^^^^^^ warning: xref/undefined-function
    lists:map(L),
%%        ^^^ warning: xref/undefined-function
    sortt(L),
%%  ^^^^^ warning: xref/undefined-function
    _ = fun store:fecth/1,
%%                ^^^^^ warning: xref/undefined-function
    apply(store, fetch, [L, L]),
%%               ^^^^^ warning: xref/undefined-function
    spawn(store, hidden, []),
%%               ^^^^^^ warning: xref/undefined-function
    apply(store, hidden, L),
    store:fetch(L),
    store:module_info(),
    elsewhere:anything(L).
%%% --- store.erl
-module(store).
-export([fetch/1]).
fetch(_) -> hidden().
hidden() -> ok.

%%% === a misspelt name is mended on request
-module(m).
f(L) -> lists:revers(L).
%%            ^^^^^^ warning: xref/undefined-function
%%% --- fixed unsafe
-module(m).
f(L) -> lists:reverse(L).

%%% === what a macro wrote or was given is not mended
-module(m).
-define(REVERSED, lists:revers([])).
-define(TWICE(X), {X, X}).
f(L) -> {?REVERSED, ?TWICE(lists:revers(L))}.
%%        ^^^^^^^^ warning: xref/undefined-function
%%                               ^^^^^^ warning: xref/undefined-function
%%% --- fixed unsafe
-module(m).
-define(REVERSED, lists:revers([])).
-define(TWICE(X), {X, X}).
f(L) -> {?REVERSED, ?TWICE(lists:revers(L))}.

%%% === code that tests first, or expects the error, is no mistake
-module(m).
direct() ->
    case erlang:function_exported(lists, direct, 0) of
        true -> lists:direct(), lists:other();
%%                                    ^^^^^ warning: xref/undefined-function
        false -> lists:older()
    end.
through_helpers() -> has_it() andalso use_it().
has_it() -> erlang:function_exported(lists, helped, 0).
use_it() -> lists:helped().
unguarded() -> lists:helped().
%%                   ^^^^^^ warning: xref/undefined-function
expected() -> try lists:expected() catch error:undef -> ok end.
swallowed() -> try lists:swallowed() catch _:_ -> ok end.
%%                       ^^^^^^^^^ warning: xref/undefined-function
before_logger() -> erlang:function_exported(logger, module_info, 0) orelse error_logger:swap_handler(tty).
old_release() when ?OTP_RELEASE < 20 -> lists:ancient().

%%% === -ignore_xref names a callee, a module or a caller
-module(m).
-ignore_xref([{lists, one, 0}, maps, excused/0]).
f() -> lists:one(), maps:two(), lists:three().
%%                                    ^^^^^ warning: xref/undefined-function
excused() -> lists:four().

%%% === modules whose exports cannot be told
-module(m).
f() -> transformed:any(), incomplete:any(), parser:any(), twin:any(), catch_all:any(), all:f(), all:g().
%%                                                                                                  ^ warning: xref/undefined-function
%%% --- transformed.erl
-module(transformed).
-compile({parse_transform, mystery}).
f() -> lists:maybe_replaced().
%%% --- incomplete.erl
-module(incomplete).
-include_lib("absent/include/absent.hrl").
%%           ^ error: syntax
%%% --- parser.yrl
Rootsymbol list.
%%% --- a/twin.erl
-module(twin).
%%% --- b/twin.erl
-module(twin).
%%% --- catch_all.erl
-module(catch_all).
-export(['$handle_undefined_function'/2]).
'$handle_undefined_function'(_, _) -> ok.
%%% --- all.erl
-module(all).
-compile(export_all).
f() -> ok.

%%% === tests see what is exported for them
%%% --- src/store.erl
-module(store).
-ifdef(TEST).
-export([inner/0]).
-endif.
inner() -> ok.
%%% --- src/shop.erl
-module(shop).
f() -> store:inner().
%%           ^^^^^ warning: xref/undefined-function
%%% --- test/store_tests.erl
-module(store_tests).
f() -> store:inner(), store:outer().
%%                          ^^^^^ warning: xref/undefined-function

%%% === calls that a transform replaces
-module(m).
-compile({parse_transform, lager_transform}).
f() -> lager:info("started").
%%% --- lager.erl
-module(lager).

%%% === the module's own functions, where the compiler does not look
%%% otp: 27
-module(m).
f() -> ?MODULE:f().
%%             ^ warning: xref/undefined-function

%%% === what the compiler or another rule reports
-module(m).
f() -> ?MODULE:f(), erlang:get_stacktrace().

%%% === a comment silences it
-module(m).
%% erlint-disable-next-line xref/undefined-function
f() -> lists:revers([]).

%%% === a module of stubs that no library replaces stands for a runtime's own
-module(m).
f() -> machine:other(), driver:other().
%%                             ^^^^^ warning: xref/undefined-function
%%% --- machine.erl
-module(machine).
-export([reset/0]).
reset() -> erlang:nif_error(undefined).
%%% --- driver.erl
-module(driver).
-export([init/0, reset/0]).
init() -> erlang:load_nif("driver", 0).
reset() -> erlang:nif_error(undefined).
