- id: schemafit
  name: schemafit
  description: Check JSON, YAML and TOML files, each against its schema.
  entry: schemafit check
  language: node
  args: &end-of-flags ["--"] # so that a file called -x.json is no flag
  files: &data-files |-
    (?ix)
      \.(json[c5l]?|ndjson|(jsonl|ndjson)\.gz|geojson|topojson|jsonld|ipynb|webmanifest|avsc|code-workspace|ya?ml|cff|toml)$
    | (^|/)(\.babelrc|\.clang-format|\.clang-tidy|\.clangd|\.jshintrc|\.swcrc|\.yamllint|Pipfile)$
  require_serial: true # one process prepares each schema once, and prints one summary

- id: schemafit-fix
  name: schemafit --fix
  description: Apply the fixes that keep the meaning, then check.
  entry: schemafit check --fix
  language: node
  args: *end-of-flags
  files: *data-files
  require_serial: true
