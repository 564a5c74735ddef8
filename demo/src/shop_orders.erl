%% Takes orders and gives each a number.
-module(shop_orders).
-behaviour(gen_server).

-export([start_link/0, place/1]).
-export([init/1, handle_call/3, handle_cast/2]).

start_link() ->
    gen_server:start_link({local, ?MODULE}, ?MODULE, [], []).

place(Cart) ->
    gen_server:call(?MODULE, {place, Cart}).

init([]) ->
    {ok, 1}.

handle_call({place, Cart}, _From, Number) ->
    io:format("order ~b comes to ~b cents~n", [shop_cart:total(Cart)]),
    {reply, Number, Number + 1}.

handle_cast(_Request, Number) ->
    {noreply, Number}.
