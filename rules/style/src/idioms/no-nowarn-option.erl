-compile([export_all, nowarn_export_all, {nowarn_unused_function, [f/0]}]).
%%                    ^^^^^^^^^^^^^^^^^ warning: style/no-nowarn-option
%%                                        ^^^^^^^^^^^^^^^^^^^^^^ warning: style/no-nowarn-option
-compile(warn_missing_spec).
f() -> nowarn_this.
