-module(m).
f() -> {catch g(), try g() catch _ -> ok end}.
%%      ^^^^^ warning: deprecated-catch
