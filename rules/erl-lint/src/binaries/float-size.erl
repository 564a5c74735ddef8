-module(m).
f(<<X:8/float>>, N) -> <<X:(4 * 8)/float, X:4/float-unit:8, X:N/float, X:63/float>>.
%%  ^^^^^^^^^ warning: float-size
%%                                                                     ^^^^^^^^^^ warning: float-size
