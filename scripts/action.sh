#!/usr/bin/env bash
# The one step of action.yml.
set -euo pipefail

if [[ -n $ERLINT_EXECUTABLE ]]; then
  erlint=("$ERLINT_EXECUTABLE")
elif [[ -x node_modules/.bin/erlint ]]; then
  erlint=(node_modules/.bin/erlint)
elif command -v node >/dev/null; then
  erlint=(node "$GITHUB_ACTION_PATH/dist/lib/cli.js")
  if [[ ! -f ${erlint[1]} ]]; then
    echo '::group::Build erlint'
    (cd "$GITHUB_ACTION_PATH" && npm ci --include=dev --ignore-scripts --no-audit --no-fund && npm run build:code)
    echo '::endgroup::'
  fi
else
  echo '::error::erlint: this job has no Node. Download the executable, and name it in the input "executable".'
  exit 2
fi

# Unquoted, so that it is split into words and apps/*/src is expanded.
# shellcheck disable=SC2086
exec "${erlint[@]}" --format github $ERLINT_ARGS
