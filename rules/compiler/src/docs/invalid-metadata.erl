-module(m).
-moduledoc #{authors => nobody, since => <<"1.0">>}.
%% @2 warning: invalid-metadata
-doc #{since => 1, equiv => g(1), own_key => 2}.
%% @2 warning: invalid-metadata
f() -> ok.
