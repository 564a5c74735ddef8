f() -> try a(), try b() after c() end catch _ -> ok end.
%%              ^^^ warning: style/no-nested-try
g() -> try a() catch _ -> try b() after c() end end.
