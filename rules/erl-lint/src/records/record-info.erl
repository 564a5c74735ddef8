-module(m).
-record(user, {name}).
-record #point{x}.
good() -> {record_info(fields, user), record_info(size, user)}.
bad(Name) -> {record_info(fields, Name), record_info(names, user), fun record_info/2}.
%%            ^^^^^^^^^^^^^^^^^^^^^^^^^ error: record-info
%%                                                   ^^^^^ error: record-info
%%                                                                 ^^^^^^^^^^^^^^^^^ error: record-info
native() -> record_info(fields, point).
%%                      ^^^^^^ error: record-info
