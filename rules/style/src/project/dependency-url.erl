-module(m).
%%% --- rebar.config
{deps, [
    {if_enabled, tools, {extra, ".*", {git, "https://example.com/extra"}}},
    {renamed, "1.0", {pkg, other}},
    {a, {git, "https://example.com/a", {tag, "1"}}},
    {b, {git, "http://example.com/b"}}
%%            ^^^^^^^^^^^^^^^^^^^^^^ warning: style/dependency-url
]}.
