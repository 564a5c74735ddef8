%% Takes orders and gives each a number.
-module(shop_orders).
-behaviour(gen_server).

-export([child_spec/0, start_link/0, place/1]).
-export([init/1, handle_call/3, handle_cast/2]).

-include_lib("kernel/include/logger.hrl").

child_spec() ->
    #{id => ?MODULE, start => {?MODULE, start_link, [orders]}}.

start_link() ->
    gen_server:start_link({local, ?MODULE}, ?MODULE, [], []).

place(Cart) ->
    gen_server:call(?MODULE, {place, Cart}).

init([]) ->
    {ok, 1}.

handle_call({place, Cart}, _From, Number) ->
    ?LOG_INFO("order ~b comes to ~b cents", [shop_cart:total(Cart, 490)]),
    {reply, Number}.

handle_cast(_Request, Number) ->
    {noreply, Number}.
