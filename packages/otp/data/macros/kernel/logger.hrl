-define(LOCATION, #{mfa => {?MODULE, ?FUNCTION_NAME, ?FUNCTION_ARITY}, file => ?FILE, line => ?LINE}).

%% The values are evaluated only if the level is on, so what they bind is unsafe afterwards.
-define(DO_LOG(Level, Values),
        case logger:allow(Level, ?MODULE) of false -> ok; _ -> erlang:apply(logger, macro_log, [?LOCATION, Level | Values]) end).

-define(LOG(Level, X), ?DO_LOG(Level, [X])).
-define(LOG(Level, X, Y), ?DO_LOG(Level, [X, Y])).
-define(LOG(Level, X, Y, Z), ?DO_LOG(Level, [X, Y, Z])).

-define(LOG_DEBUG(X), ?LOG(debug, X)).
-define(LOG_INFO(X), ?LOG(info, X)).
-define(LOG_NOTICE(X), ?LOG(notice, X)).
-define(LOG_WARNING(X), ?LOG(warning, X)).
-define(LOG_ERROR(X), ?LOG(error, X)).
-define(LOG_CRITICAL(X), ?LOG(critical, X)).
-define(LOG_ALERT(X), ?LOG(alert, X)).
-define(LOG_EMERGENCY(X), ?LOG(emergency, X)).

-define(LOG_DEBUG(X, Y), ?LOG(debug, X, Y)).
-define(LOG_INFO(X, Y), ?LOG(info, X, Y)).
-define(LOG_NOTICE(X, Y), ?LOG(notice, X, Y)).
-define(LOG_WARNING(X, Y), ?LOG(warning, X, Y)).
-define(LOG_ERROR(X, Y), ?LOG(error, X, Y)).
-define(LOG_CRITICAL(X, Y), ?LOG(critical, X, Y)).
-define(LOG_ALERT(X, Y), ?LOG(alert, X, Y)).
-define(LOG_EMERGENCY(X, Y), ?LOG(emergency, X, Y)).

-define(LOG_DEBUG(X, Y, Z), ?LOG(debug, X, Y, Z)).
-define(LOG_INFO(X, Y, Z), ?LOG(info, X, Y, Z)).
-define(LOG_NOTICE(X, Y, Z), ?LOG(notice, X, Y, Z)).
-define(LOG_WARNING(X, Y, Z), ?LOG(warning, X, Y, Z)).
-define(LOG_ERROR(X, Y, Z), ?LOG(error, X, Y, Z)).
-define(LOG_CRITICAL(X, Y, Z), ?LOG(critical, X, Y, Z)).
-define(LOG_ALERT(X, Y, Z), ?LOG(alert, X, Y, Z)).
-define(LOG_EMERGENCY(X, Y, Z), ?LOG(emergency, X, Y, Z)).
