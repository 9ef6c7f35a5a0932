import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./cli.ts";

export const read = (name) => readFileSync(join(repository, name), "utf8");
export const page = read("docs/hooks-and-ci.md");
export const recipes = [...page.matchAll(/```yaml\n# (\S+)\n([^`]*)```/g)].map(([, name, text]) => ({ name, text }));
