%%% --- config/sys.config
[{db, [{user, "shop"}, {password, "hunter2"}]},
%%                                ^^^^^^^^^ warning: no-password
 {mail, [{smtp, #{smtp_passwd => <<"abc">>}}]},
%%                               ^^^^^^^^^ warning: no-password
 %% erlint-disable-next-line example/no-password -- the image for tests has no other
 {cache, [{password, "test"}]},
 {queue, [{password, "${QUEUE_PASSWORD}"}]}].
%%% --- rebar.config
{shell, [{password, "elsewhere"}]}.
