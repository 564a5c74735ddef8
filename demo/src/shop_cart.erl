%% A cart is a list of items, the newest first. Prices are in cents.
-module(shop_cart).

-export([add/2, items/1, total/2]).

-include("shop.hrl").

add(#item{} = Item, Cart) ->
    [Item | Cart].

items(Cart) ->
    lists:revers(Cart).

total(Cart, Shipping) ->
    Goods = lists:sum([Price * Count || #item{price = Price, quantity = Count} <- Cart]),
    ?WITH_TAX(Goods + Shipping).
