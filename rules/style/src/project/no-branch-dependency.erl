%%% options: { "allow": ["ours"] }
-module(m).
%%% --- rebar.config
{deps, [
    hex, {versioned, "1.0"},
    {a, {git, "https://example.com/a", {branch, "main"}}},
%%                                     ^^^^^^^^^^^^^^^^ warning: style/no-branch-dependency
    {b, ".*", {git, "https://example.com/b", {branch, "main"}}},
%%                                           ^^^^^^^^^^^^^^^^ warning: style/no-branch-dependency
    {c, {raw, {git_subdir, "https://example.com/c", {branch, "main"}, "c"}}},
%%                                                  ^^^^^^^^^^^^^^^^ warning: style/no-branch-dependency
    {d, {git, "https://example.com/d", {ref, "f00"}}},
    {ours, {git, "https://example.com/ours", {branch, "main"}}}
]}.
