// Finding, reading, writing and watching files.
export { type EditorConfigCache, editorConfigFor } from "../editorconfig.ts";
export { changesSince } from "../files/changed.ts";
export { type FindOptions, type FoundFile, findFiles } from "../files/discover.ts";
export { reasonOf } from "../files/failure.ts";
export { createFixtureTest, isFixtureFolder } from "../files/fixtures.ts";
export { decodeLines, type LineBytes, type LineChunk, readLineBytes, readLines } from "../files/lines.ts";
export { isFile, MAX_SCHEMA_BYTES, TOO_LARGE } from "../files/local-text.ts";
export { writeOutputFile } from "../files/output-file.ts";
export { pathInProject } from "../files/path-in-project.ts";
export { compareNames } from "../files/paths.ts";
export {
  DEFAULT_MAX_SIZE,
  type FileBytes,
  HIGHEST_MAX_SIZE,
  lasting,
  readFileBytes,
  readTextFile,
  type TextFile,
  tooLarge,
  toTextFile,
} from "../files/read.ts";
export { FolderWatcher, stampOf } from "../files/watcher.ts";
export { bytesLike, rewriteFile, writeAtomically } from "../files/write.ts";
export { askGit, objectId } from "../git.ts";
