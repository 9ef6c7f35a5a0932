import type { Path } from "@schemafit/syntax";
import { childSchemas, expand, listedValues, longestTuple, possible } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Setting } from "./wording.ts";

const SECRET_WORDS =
  "passw(?:or)?d|passphrase|pwd|secret|token|credentials?|authorization|connection[-_. ]?string|" +
  "(?:api|access|private|secret|signing|encryption|license|master|auth)[-_. ]?key";
const SECRET_KEY = new RegExp(`(?:${SECRET_WORDS}|(?:^|[-_.])pass)(?:[-_.]?(?:value|hash|id|\\d+))?$`, "i");
const GROUP_OF_SECRETS = new RegExp(`(?:${SECRET_WORDS})s?$`, "i");

/** `db_password` and `apiKey`, but not `token_url`. */
export const looksSecret = (key: string): boolean => SECRET_KEY.test(key);

const marksSecret = (node: SchemaNode): boolean =>
  node.annotation("writeOnly") === true || node.annotation("format") === "password";

/** Objects with free keys would otherwise fill the tables without end. */
const KEYS_REMEMBERED = 2000;
const settings = new WeakMap<SchemaNode, Setting>();

/** What a schema, if there is one, says about the places of a document. Its methods may throw `Pending`. */
export function settingFor(root: SchemaNode | undefined): Setting {
  const setting = (root && settings.get(root)) ?? createSetting(root);
  if (root) settings.set(root, setting);
  return setting;
}

function createSetting(root: SchemaNode | undefined): Setting {
  interface Level {
    readonly nodes: readonly SchemaNode[];
    readonly isMarked: boolean;
    readonly tupleLength: number;
    readonly below: Map<string | number, Level>;
  }
  const levels = new Map<string, Level>();
  const levelOf = (entry: readonly SchemaNode[], isInsideMarked: boolean): Level => {
    const key = `${isInsideMarked} ${entry.map(({ id }) => id)}`;
    let level = levels.get(key);
    if (!level) {
      const nodes = expand(entry, possible);
      level = {
        nodes,
        isMarked: isInsideMarked || nodes.some(marksSecret),
        tupleLength: longestTuple(nodes),
        below: new Map(),
      };
      levels.set(key, level);
    }
    return level;
  };
  let top: Level | undefined;
  function levelAt(path: Path): Level {
    top ??= levelOf(root ? [root] : [], false);
    return path.reduce((level, written) => {
      const step = typeof written === "number" ? Math.min(written, level.tupleLength) : written;
      const next = level.below.get(step) ?? levelOf(childSchemas(level.nodes, step), level.isMarked);
      if (level.below.size < KEYS_REMEMBERED) level.below.set(step, next);
      return next;
    }, top);
  }

  return {
    schemasAt: (path) => levelAt(path).nodes,
    isSecret(path) {
      const { nodes, isMarked } = levelAt(path);
      if (isMarked) return true;
      const [key = "", parent = ""] = path.filter((step) => typeof step === "string").reverse();
      const isInGroup = typeof path.at(-1) === "number" ? GROUP_OF_SECRETS.test(key) : GROUP_OF_SECRETS.test(parent);
      // A value that the schema picks from a list, such as `id-token: write`, is no secret.
      return (looksSecret(key) || isInGroup) && !nodes.some(listedValues);
    },
  };
}
