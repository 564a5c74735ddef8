-define(CT_PEER(), ?CT_PEER([])).
-define(CT_PEER(Options), test_server:start_peer(Options, ?MODULE, ?FUNCTION_NAME)).
-define(CT_PEER_NAME(), ?CT_PEER_NAME(?FUNCTION_NAME)).
-define(CT_PEER_NAME(Case), test_server:peer_name(?MODULE_STRING, Case)).

%% It is not known which of the two names OTP 26 has.
-if(?OTP_RELEASE =< 26).
-define(CT_PEER(Options, Otp, Folder), test_server:start_peer(Options, ?MODULE, ?FUNCTION_NAME, Otp, Folder)).
-endif.
-if(?OTP_RELEASE >= 26).
-define(CT_PEER_REL(Options, Otp, Folder), test_server:start_peer(Options, ?MODULE, ?FUNCTION_NAME, Otp, Folder)).
-endif.
