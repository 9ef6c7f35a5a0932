import { childSchemas, expand, listedValues, possible } from "../evaluate/applicable.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Path } from "../value/pointer.ts";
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

/** What a schema, if there is one, says about the places of one document. May throw `Pending`. */
export function settingFor(root: SchemaNode | undefined): Setting {
  interface Level {
    readonly nodes: readonly SchemaNode[];
    readonly isMarked: boolean;
    readonly below: Map<string | number, Level>;
  }
  const levels = new Map<string, Level>();
  const levelOf = (entry: readonly SchemaNode[], isInsideMarked: boolean): Level => {
    const key = `${isInsideMarked} ${entry.map(({ id }) => id)}`;
    let level = levels.get(key);
    if (!level) {
      const nodes = expand(entry, possible);
      level = { nodes, isMarked: isInsideMarked || nodes.some(marksSecret), below: new Map() };
      levels.set(key, level);
    }
    return level;
  };
  const levelAt = (path: Path): Level =>
    path.reduce(
      (level, step) => {
        const next = level.below.get(step) ?? levelOf(childSchemas(level.nodes, step), level.isMarked);
        if (typeof step === "string") level.below.set(step, next);
        return next;
      },
      levelOf(root ? [root] : [], false),
    );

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
