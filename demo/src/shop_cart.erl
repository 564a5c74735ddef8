%% A cart is a list of items, the newest first. Prices are in cents.
-module(shop_cart).

-export([add/2, items/1, total/1, shipping/2]).

-include("shop.hrl").

add(#item{} = Item, Cart) ->
    [Item | Cart].

items(Cart) ->
    lists:revers(Cart).

total(Cart) ->
    lists:sum([Item#item.price * Item#item.quantty || Item <- Cart]).

shipping(Cart, Country) ->
    case total(Cart) of
        Total when Total >= ?FREE_SHIPPING_FROM -> ok;
        _ -> Fee = 490
    end,
    {ok, Fee}.
