- id: schemafit
  name: schemafit
  description: Check JSON, YAML and TOML files, each against its schema.
  # Without a network, as on pre-commit.ci, the hook must not pass files that it could not validate.
  entry: schemafit check --fail-on-unavailable --fixtures skip
  language: node
  args: &end-of-flags ["--"] # so that a file called -x.json is no flag
  files: &data-files |-
    (?ix)
      \.(json[c5l]?|ndjson|jsonlines|ldjson|ya?ml|cff|toml)(\.gz)?$
    | \.(asmdef|avsc|ckan|code-snippets|code-workspace|cryproj|cwl|easyvcr|filespec|geojson|gltf|har|hecate|importmap
        |ipynb|jd2m?cr|jdsl|jsonld|ksy|mcmeta|mtaext|netkan|popxf(-corr)?|resjson|roomodes|sarif|slnf|specif
        |sublime-(build|keymap|project|settings|syntax)|topojson|tson|uplugin|uproject|ustx|vsconfig|vsext|vtcfg
        |wafto?|webmanifest|yaml-tmlanguage)$
    | (^|/)\.(all-contributors|babel|better-scripts|bootstrap|bower|c8|clawject|commitlint|conda|csslint|deployed|djlint
        |eslint|esm|gherking|graphql|groovylint|hint|htmlhint|httpmock|jsbeautify|jscs|jshint|jsinspect|lintstaged|luau
        |madge|markdownlint|mdxlint|modernizr|nodehawk|npmpackagejsonlint|nyc|omlet|postcss|prettier|rehype|release
        |remark|renovate|stackblitz|stylelint|swc|talisman|tsd|typings|version)rc$
    | (^|/)\.(ansible-lint|asyncapi-tool|clang-format|clang-tidy|clangd|configu|creatomic|ember-cli|imgbotconfig
        |powerpages-web-template-manifest|solidarity|watchmanconfig|yamlfmt|yamllint)$
    | (^|/)((buf|bun|Cargo|Chart|composer|deno|flake|pdm|Pipfile|poetry|renv|uv)\.lock|apple-app-site-association
        |ntangle\.jsn|package\.manifest|Pipfile|serverless\.template|settings\.(job|paf)|Spacefile|tyk\.conf)$
  require_serial: true # one process prepares each schema once, and prints one summary

- id: schemafit-fix
  name: schemafit --fix
  description: Apply the fixes that keep the meaning, then check.
  entry: schemafit check --fix --fail-on-unavailable --fixtures skip
  language: node
  args: *end-of-flags
  files: *data-files
  require_serial: true
