import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

/** These hold test data wherever they are. */
const FIXTURE_FOLDER =
  /^(?:_*(?:(?:\w+[-_.])*(?:test)?fixtures?|fixtures[-_.][\w.-]+|test[-_]?(?:data|files|inputs|cases|resources|assets))_*|__(?:\w+_)?snapshots?__|__mocks__)$/i;
const TEST_FOLDER = /^(?:__tests?__|(?:\w+[-_.])?tests?|tests?[-_]\w+|testsuite|e2e|playgrounds?|molecule)$/i;
/** Below a test folder. */
const DATA_FOLDER =
  /^_*(?:assets|baselines?|\w*cases|cassettes|corpus|(?:\w+[-_])?(?:data|files)|examples|expected|golden|inputs?|mocks?|outputs?|resources|roots|samples?|snapshots?|source|stubs)_*$/i;
/** Below a test folder, in the name of a folder or a file. */
const BROKEN_ON_PURPOSE =
  /(?:^|[-_. ])(?:bad|broken|corrupt|corrupted|errors?|fail|failing|invalid|malformed|negative)(?:$|[-_. \d])/i;
/** What a `__tests__` folder holds besides the tests' data. */
const TEST_SETUP = /^\.|^package\.|config|compose/;
const MANIFESTS = ["package.json", "pyproject.toml", "Cargo.toml", "composer.json", "deno.json", "pubspec.yaml"];
/** Fewer projects directly in a test folder are more likely the tests' own packages. */
const FEWEST_SAMPLES = 3;

const isProject = (folder: string): boolean => MANIFESTS.some((name) => existsSync(join(folder, name)));

function countProjects(folder: string): number {
  try {
    return readdirSync(folder).filter((name) => isProject(join(folder, name))).length;
  } catch {
    return 0;
  }
}

export const isFixtureFolder = (name: string): boolean => FIXTURE_FOLDER.test(name);

/** Passes every path that `createFixtureTest` could call test data, at little cost. */
export const mayBeFixture = (path: string): boolean =>
  /fixture|test|e2e|playground|molecule|__snap|_snapshot|__mocks/i.test(path);

/**
 * Tells test data, which is often wrong on purpose or copied from elsewhere, from the configuration that runs the tests.
 * `steps` is the end of the absolute `path` that counts, with `/`.
 */
export function createFixtureTest(): (path: string, steps: string) => boolean {
  const samples = new Map<string, boolean>();
  const counts = new Map<string, number>();

  /** Whether a folder, `depth` levels below a test folder, is or lies in a project for the tests to work on. */
  function isInSample(folder: string, depth: number): boolean {
    if (depth === 0) return false;
    const key = `${depth} ${folder}`;
    const parent = dirname(folder);
    if (!samples.has(key)) {
      const isSample = isProject(folder);
      if (isSample && depth === 1 && !counts.has(parent)) counts.set(parent, countProjects(parent));
      samples.set(
        key,
        (isSample && (depth > 1 || (counts.get(parent) ?? 0) >= FEWEST_SAMPLES)) || isInSample(parent, depth - 1),
      );
    }
    return samples.get(key) === true;
  }

  return (path, steps) => {
    const folders = steps.split("/");
    const name = folders.pop() ?? "";
    if (folders.some(isFixtureFolder)) return true;
    if (folders.at(-1) === "__tests__" && !TEST_SETUP.test(name)) return true;
    const at = folders.findIndex((folder) => TEST_FOLDER.test(folder));
    if (at < 0) return false;
    const below = folders.slice(at + 1);
    return (
      below.some((folder) => DATA_FOLDER.test(folder)) ||
      [...below, name].some((each) => BROKEN_ON_PURPOSE.test(each)) ||
      isInSample(dirname(path), below.length)
    );
  };
}
