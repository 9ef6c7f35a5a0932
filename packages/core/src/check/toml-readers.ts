import { beyondToml10, type Finding, type Parsed } from "@schemafit/syntax";
import type { Source } from "../model/options.ts";

/** Python's `tomllib` reads these. Before Python 3.15 it knows only TOML 1.0, and it never skips a byte-order mark. */
const READ_BY_PYTHON = /(?:^|\/)(?:pyproject|pylock(?:\.[^./]+)?|poetry|pdm|hatch|tox|pytest)\.toml$/;

/** What the file's own reader refuses, although it is valid TOML. */
export function tomlReaderFindings({ uri, encoding }: Source, parsed: Parsed): Finding[] {
  return parsed.syntax === "toml" && READ_BY_PYTHON.test(uri) ? beyondToml10(parsed, "Python's tools", encoding) : [];
}
