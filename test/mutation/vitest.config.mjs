import { build } from "esbuild";

/** Each mutant gets a new worker, which would spend most of its time importing the modules one by one. */
const bundleTests = {
  name: "bundle-tests",
  enforce: "pre",
  async load(file) {
    if (!file.endsWith(".test.ts")) return undefined;
    const { outputFiles } = await build({
      entryPoints: [file],
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      mainFields: ["module", "main"],
      external: ["vitest"],
    });
    return outputFiles[0].text;
  },
};

export default {
  plugins: [bundleTests],
  // Only the evaluator's own tests may kill its mutants.
  test: { include: ["packages/core/src/evaluate/**/*.test.ts"], isolate: false, testTimeout: 60_000 },
};
