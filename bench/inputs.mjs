// Writes the generated inputs into a temporary folder, once.
import { appendFileSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stringify } from "yaml";

/** Outside the repository, whose own config the runs must not find. */
export const inputs = join(tmpdir(), "schemafit-bench");

/** Under a temporary name first, so that an interrupted run leaves no short input for the next. */
function made(name, make) {
  const path = join(inputs, name);
  if (existsSync(path)) return path;
  mkdirSync(inputs, { recursive: true });
  rmSync(`${path}.part`, { recursive: true, force: true });
  make(`${path}.part`);
  renameSync(`${path}.part`, path);
  return path;
}

export function textFile(name, text) {
  mkdirSync(inputs, { recursive: true });
  writeFileSync(join(inputs, name), text);
  return join(inputs, name);
}

export function folderOf(name, count, extension, next) {
  const print =
    extension === "yaml" ? (value) => stringify(value, { version: "1.1" }) : (value) => JSON.stringify(value, null, 2);
  return made(name, (path) => {
    mkdirSync(path);
    for (let at = 0; at < count; at++) writeFileSync(join(path, `${at}.${extension}`), print(next(at)));
  });
}

/** JSON Lines, or one JSON list if the name ends in `.json`. */
export function recordsFile(name, megabytes, next) {
  const [open, between, close] = name.endsWith(".json") ? ["[", ",\n", "]\n"] : ["", "\n", "\n"];
  return made(name, (path) => {
    for (let size = 0, at = 0; size < megabytes * 1e6; ) {
      const block = Array.from({ length: 100 }, () => JSON.stringify(next(at++))).join(between);
      appendFileSync(path, (size === 0 ? open : between) + block);
      size += block.length;
    }
    appendFileSync(path, close);
  });
}
