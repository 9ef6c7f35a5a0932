name: schemafit
description: Check JSON, YAML and TOML files against their schemas, with each mistake shown on its line.
branding:
  icon: check-square
  color: green

inputs:
  paths:
    description: Files, folders or globs, one on each line. By default, the whole working directory.
  schema:
    description: Check every file against this path, address or catalog name.
  config:
    description: Use this config, not the nearest schemafit.json.
  changed-since:
    description: Check only the files that changed since this Git ref, or whose schema did.
  shard:
    description: Check only one part of the files, such as 2/4.
  sarif-file:
    description: Write a SARIF report to this file, in place of annotations.
  args:
    description: More flags for `schemafit check`, separated by white space. Quotes have no meaning.
  working-directory:
    description: The folder to run in.
    default: .

outputs:
  status:
    description: 0 for no error, 1 when the files have errors, 2 when the job could not be done.
    value: ${{ steps.check.outputs.status }}

runs:
  using: composite
  steps:
    - name: Build schemafit
      shell: bash
      run: node "$GITHUB_ACTION_PATH/scripts/setup.mjs"
    - name: Check
      id: check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Through the environment: an input written into the script could run as a command.
      env:
        SCHEMAFIT_INPUTS: ${{ toJSON(inputs) }}
      run: node "$GITHUB_ACTION_PATH/scripts/action.mjs"
