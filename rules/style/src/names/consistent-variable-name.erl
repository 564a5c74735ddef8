load(UserId) -> UserId.
%%              ^^^^^^ warning: style/consistent-variable-name
save(_UserID, User_id) -> User_id.
%%% === an underscore in front, other words, and a macro's parameter
-define(TWICE(NAME), {NAME, NAME}).
f(Name, _Name, FileName, Filename) -> {Name, FileName, Filename}.
