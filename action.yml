name: erlint
description: Lint Erlang code, and show the findings on the pull request
branding:
  icon: check-circle
  color: red
inputs:
  args:
    description: Flags and paths, separated by white space. The format is `github` unless they name another.
    default: ''
  executable:
    description: The erlint to run. Without it, the project's own in node_modules, or else one built from this action.
    default: ''
runs:
  using: composite
  steps:
    - shell: bash
      # Inputs go through the environment, so that the shell never reads them as code.
      env:
        ERLINT_ARGS: ${{ inputs.args }}
        ERLINT_EXECUTABLE: ${{ inputs.executable }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"
