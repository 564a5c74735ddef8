-module(m).
-ignore_xref([generated]).
f() -> stor:fetch(), store:fetch(), lists:sort([]), generated:config().
%%          ^^^^^ warning: xref/unknown-module
optional() -> code:which(recon) =/= non_existing andalso recon:info(self()).
%%% --- store.erl
-module(store).
