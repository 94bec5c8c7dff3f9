name: claire audit
description: Finds what is broken in a Claude Code set-up, and annotates the lines.
branding: { icon: check-circle, color: purple }

inputs:
  path:
    description: The files or folders to audit, one on each line.
    default: '.'
  strict:
    description: Whether warnings fail too.
    default: 'false'
  checklist:
    description: Whether to hold each component to the bar for publishing.
    default: 'false'
  changed:
    description: A ref. Only what changed since leaving it is reported, which needs its history.
    default: ''
  baseline:
    description: A baseline file, whose findings are left out.
    default: ''

runs:
  using: composite
  steps:
    # Inputs travel as variables, so that none is ever read as shell text.
    - shell: bash
      env:
        INPUT_PATH: ${{ inputs.path }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_CHECKLIST: ${{ inputs.checklist }}
        INPUT_CHANGED: ${{ inputs.changed }}
        INPUT_BASELINE: ${{ inputs.baseline }}
      run: |
        args=()
        if [ "$INPUT_STRICT" = true ]; then args+=(--strict); fi
        if [ "$INPUT_CHECKLIST" = true ]; then args+=(--checklist); fi
        if [ -n "$INPUT_CHANGED" ]; then args+=("--changed=$INPUT_CHANGED"); fi
        if [ -n "$INPUT_BASELINE" ]; then args+=("--baseline=$INPUT_BASELINE"); fi
        args+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then args+=("$path"); fi
        done <<< "$INPUT_PATH"
        audit() { node "$GITHUB_ACTION_PATH/bin/claire" audit "$@" "${args[@]}"; }

        # GitHub shows few annotations, so the summary lists every finding. It takes 1 MiB at most.
        if [ -n "$GITHUB_STEP_SUMMARY" ]; then
          brief=()
          if [ "$INPUT_CHECKLIST" = true ]; then brief+=(--only-failing); fi
          audit --format markdown "${brief[@]}" 2> /dev/null | head -c 1000000 >> "$GITHUB_STEP_SUMMARY" || true
        fi
        audit --format github
