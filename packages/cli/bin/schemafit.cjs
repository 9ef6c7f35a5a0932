#!/usr/bin/env node
try {
  require("../dist/launcher.cjs");
} catch (error) {
  const { existsSync } = require("node:fs");
  const { join } = require("node:path");
  if (existsSync(join(__dirname, "../dist/launcher.cjs"))) throw error;
  // A package manager that runs no scripts installs the source as it is.
  const setup = join(__dirname, "../../../scripts/setup.mjs");
  const build = existsSync(setup)
    ? `build it with \`node "${setup}"\``
    : "run `npm run release` in a clone to make one";
  console.error("schemafit: this copy was installed from the source, and has not been built");
  console.error(`  help: install a release, which is built already (its tarball or its version tag), or ${build}`);
  process.exitCode = 2;
}
