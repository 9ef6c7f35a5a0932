// Writes the inputs into a temporary folder, once.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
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

/** As programs write such files. Version 1.1 makes it quote `yes` and `0755`, which other readers would misread. */
export const printed = (value, extension) =>
  extension === "yaml" ? stringify(value, { version: "1.1" }) : JSON.stringify(value, null, 2);

/** JSON Lines, or one list if the name ends in `.json` or `.yaml`. */
export function recordsFile(name, megabytes, next) {
  const [open, between, close] = name.endsWith(".json") ? ["[", ",\n", "]\n"] : ["", "\n", "\n"];
  const print = name.endsWith(".yaml") ? (value) => printed([value], "yaml").trimEnd() : JSON.stringify;
  return made(name, (path) => {
    for (let size = 0, at = 0; size < megabytes * 1e6; ) {
      const block = Array.from({ length: 100 }, () => print(next(at++))).join(between);
      appendFileSync(path, (size === 0 ? open : between) + block);
      size += block.length;
    }
    appendFileSync(path, close);
  });
}

/** A file that holds `text` as often as it takes to reach the size. */
export function repeatedFile(name, megabytes, text) {
  return made(name, (path) => {
    for (let size = 0; size < megabytes * 1e6; size += Buffer.byteLength(text)) appendFileSync(path, text);
  });
}

/** A folder in which the texts take turns. */
export function folderOf(name, count, extension, makeTexts) {
  return made(name, (path) => {
    const texts = makeTexts();
    mkdirSync(path);
    for (let at = 0; at < count; at++) writeFileSync(join(path, `${at}.${extension}`), texts[at % texts.length]);
  });
}

/** The file without its last hundred bytes. */
export const truncatedFile = (whole) =>
  made(`cut-${basename(whole)}`, (path) => writeFileSync(path, readFileSync(whole).subarray(0, -100)));

/** Brings a file or a folder into the system's cache, so that the first tool does not wait for the disk. */
export function readThrough(path) {
  if (statSync(path).isDirectory()) for (const name of readdirSync(path)) readFileSync(join(path, name));
  else readFileSync(path);
}
