-if(?OTP_RELEASE > 20).
f(X) -> #{a => if X -> 1 end}.
%%             ^^ warning: style/no-if
-endif.
