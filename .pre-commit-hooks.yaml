- id: erlint
  name: erlint
  description: Lint Erlang code
  entry: erlint --force-exclude
  language: node
  files: \.(erl|hrl|escript)$
  # erlint spreads its work over the cores itself, and reports a header's findings once in a run.
  require_serial: true
