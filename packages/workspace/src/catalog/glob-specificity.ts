import { claimedNames, ordinaryWords, tellingPaths } from "../../../../schemas/catalog-globs.json";
import { GlobIndex } from "../glob/glob-index.ts";

const ORDINARY = new Set(ordinaryWords);
const DATA_EXTENSION = /\.(json[c5l]?|ya?ml|toml)$/i;

function isOrdinary(name: string): boolean {
  // Whoever names a hidden file or folder means one tool.
  if (/^\.(?!config\b)\w/.test(name)) return false;
  return (name.toLowerCase().match(/[a-z0-9]{2,}/g) ?? []).every((word) => ORDINARY.has(word));
}

/** Whether a glob also matches many files that have nothing to do with its schema. */
export function isBroad(glob: string, isGeneralCatalog: boolean): boolean {
  const names = glob.split("/");
  const fileName = names.pop() ?? "";
  const stem = fileName.replace(DATA_EXTENSION, "").replace(/\.\{.*\}$/, "");
  if (claimedNames.includes(fileName)) return false;
  if (!isGeneralCatalog && /[^*?.]/.test(stem)) return false;
  return isOrdinary(stem) && names.every(isOrdinary);
}

let telling: GlobIndex<{ glob: string }> | undefined;

/** Whether the folders of a path leave no doubt what a file of an ordinary name is. */
export function isTellingPath(path: string): boolean {
  telling ??= new GlobIndex(
    tellingPaths.map((glob) => ({ glob })),
    { ignoreCase: true },
  );
  return telling.matching(path).length > 0;
}
