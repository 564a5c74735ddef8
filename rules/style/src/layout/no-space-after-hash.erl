-record(user, {}).
f() -> {#  user{}, "# text", $# }. % # comment
%%      ^ warning: style/no-space-after-hash
%%% --- fixed
-record(user, {}).
f() -> {#user{}, "# text", $# }. % # comment
