-record(item, {name :: binary(), price :: pos_integer(), quantity = 1 :: pos_integer()}).

-define(FREE_SHIPPING_FROM, 5000).
