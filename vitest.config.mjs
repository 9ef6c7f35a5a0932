import { defineConfig } from "vitest/config";

const project = (name, include, seconds, exclude = []) => ({
  test: {
    name,
    include,
    exclude: ["**/node_modules/**", ...exclude],
    testTimeout: seconds * 1000,
    hookTimeout: seconds * 1000,
  },
});

const ACCEPTANCE = ["**/*.acceptance.test.ts", "test/acceptance/**/*.test.ts"];

export default defineConfig({
  test: {
    projects: [
      project("unit", ["packages/*/src/**/*.test.ts"], 60, ACCEPTANCE),
      project("e2e", ["test/**/*.test.ts"], 120, ["test/system/**", ...ACCEPTANCE]),
      // These need the public data in ../shared, and fail without it.
      project("acceptance", ACCEPTANCE, 300),
      // These need programs beyond Node: pre-commit, Neovim, Chromium, Go, tmux.
      project("system", ["test/system/**/*.test.ts"], 600),
    ],
  },
});
