-ifndef(MERL_NO_TRANSFORM).
-compile({parse_transform, merl_transform}).
-endif.

-define(Q(Code), merl:quote(?LINE, Code)).
-define(Q(Code, Bindings), merl:qquote(?LINE, Code, Bindings)).
