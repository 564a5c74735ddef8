-record(item, {name :: binary(), price :: pos_integer(), quantity = 1 :: pos_integer()}).

-define(WITH_TAX(Cents), Cents * 120 div 100).
