f(R) -> error_logger:error_msg("~p", [R]), logger:error("~p", [R]), fun error_logger:info_report/1.
%%      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: style/no-error-logger
%%                                                                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: style/no-error-logger
