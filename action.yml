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
  fail-on-unavailable:
    description: Fail when a catalog or a schema cannot be downloaded, so that no file passes unchecked.
    default: "true"
  untrusted:
    description: Let no config, schema or link in the checkout reach outside it. For a stranger's branch in a job with secrets.
    default: "false"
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
    - name: Check
      id: check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Through the environment: an input written into the script could run as a command.
      env:
        SCHEMAFIT_INPUTS: ${{ toJSON(inputs) }}
      run: node "$GITHUB_ACTION_PATH/scripts/action.mjs"
