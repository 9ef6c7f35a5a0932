import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { placeIn } from "@schemafit/core/schema";
import { JobError, parseText, syntaxOfName } from "@schemafit/syntax";
import {
  kindOf,
  readOwnFormat,
  readSuiteFormat,
  type TestFileContext,
  type TestGroup,
  type TestText,
  testText,
} from "@schemafit/tools/schema-test";
import { addressOf, type Project, relativePath } from "@schemafit/workspace";
import { findFiles, type TextFile } from "@schemafit/workspace/files";
import { type Input, readInput } from "../../inputs.ts";

async function parse({ path, file }: Input, { text, problem }: TextFile, project: Project): Promise<TestText> {
  const uri = pathToFileURL(path).href;
  const parsed = await parseText(uri, text, project.describe(path).syntax);
  return testText(uri, file, problem ? { ...parsed, problems: [problem] } : parsed);
}

/** A counter-example that does not even parse would pass for the wrong reason. */
function requireSound(text: TestText): TestText {
  const { uri, file, parsed } = text;
  const flaw = parsed.problems.find(({ severity }) => severity === "error");
  if (flaw)
    throw new JobError(flaw.message, { help: flaw.help, place: placeIn({ uri, name: file }, parsed.text, flaw.range) });
  if (parsed.documents.length === 0) throw new JobError(`${file} holds no document`);
  return text;
}

function contextOf(testFile: string, project: Project): TestFileContext {
  const folder = dirname(testFile);
  return {
    loader: project.checker.schemas,
    schemaAddress: (written) => addressOf(written, folder),
    async readFiles(written) {
      project.pathGuard?.checkReference(written, folder);
      const texts: TestText[] = [];
      for (const found of await findFiles([written], { cwd: folder, root: project.projectRoot })) {
        const input = { ...found, file: relativePath(project.settings.cwd, found.path) };
        if (found.path !== testFile) texts.push(requireSound(await parse(input, readInput(input), project)));
      }
      if (texts.length === 0) throw new JobError(`there is no file in ${written}`);
      return texts;
    },
  };
}

/** Spares parsing most of a project: only these words can make a file a test, or a schema with examples. */
const MAY_HOLD_TESTS = /valid|examples|version/;

/** The tests in a file. One that the user named is a schema unless it is a test file; others must say what they are. */
export async function testsIn(input: Input, isNamed: boolean, project: Project): Promise<TestGroup[] | "schema"> {
  const isCandidate = isNamed || input.failure || syntaxOfName(input.path) !== "jsonl";
  const content = isCandidate ? readInput(input) : undefined;
  if (!content || (!isNamed && !MAY_HOLD_TESTS.test(content.text))) return [];
  const text = await parse(input, content, project);
  const { documents } = text.parsed;
  const kind = documents.map(({ value }) => kindOf(value, input.file)).find(Boolean);
  const isBrokenTest =
    /\.test\.\w+$/.test(input.file) && /\bschema\b/.test(content.text) && text.parsed.problems.length > 0;
  if (isNamed || isBrokenTest || (kind && kind !== "schema")) requireSound(text);

  const { schemas } = project.checker;
  if (kind === "own" || kind === "suite") {
    const groups: TestGroup[] = [];
    for (const document of documents) {
      if (kind === "suite") groups.push(...(await readSuiteFormat(text, document, schemas)));
      else groups.push(await readOwnFormat(text, document, contextOf(input.path, project)));
    }
    return groups;
  }
  return isNamed || (kind === "schema" && content.text.includes("examples")) ? "schema" : [];
}

export async function ownExamplesOf({ path, isStdin }: Input, project: Project): Promise<TestGroup> {
  if (isStdin) throw new JobError("standard input holds no test file; a schema is tested by its path");
  return { schema: await project.checker.schemas.open(pathToFileURL(path).href), examples: [], withOwnExamples: true };
}
