-module(m).
%%% --- rebar.config
{deps, [
    {renamed, "1.0", {pkg, other}},
    {a, {git, "https://example.com/a", {tag, "1"}}},
    {b, {git, "http://example.com/b"}}
%%            ^^^^^^^^^^^^^^^^^^^^^^ warning: style/dependency-url
]}.
