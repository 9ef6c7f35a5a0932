// How many of SchemaStore's valid examples the Go types load and save unchanged. Needs Go. ALL=1 names the others.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { mirrorFlags, schemasWithExamples } from "./schemastore.mjs";
import { printTable, schemafit, scratchFolder, usage } from "./support.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { every: { type: "string", default: "1" } },
});
const [store = usage("node bench/commands/types-go.mjs [--every N] SCHEMASTORE")] = positionals;

const cwd = scratchFolder();
const flags = mirrorFlags(store, cwd);
const note = (...words) => process.env.ALL && console.error(...words);
writeFileSync(join(cwd, "go.mod"), "module cases\n\ngo 1.18\n");

function go(words, input) {
  const env = { ...process.env, GOPROXY: "off", GOTOOLCHAIN: "local" };
  const result = spawnSync("go", words, { cwd, env, input, encoding: "utf8", maxBuffer: 1 << 30 });
  if (result.error) throw result.error;
  return result;
}

/** Reads lines of a package's name and a document, and prints each document as that package saves it. */
const mainProgram = (names) => `package main
import ("bufio"; "encoding/json"; "fmt"; "os"; "strings"; ${names.map((name) => `"cases/${name}"`).join("; ")})
var tops = map[string]func() interface{}{
${names.map((name) => `"${name}": func() interface{} { return new(${name}.Top) },`).join("\n")}
}
func main() {
  lines := bufio.NewScanner(os.Stdin)
  lines.Buffer(nil, 1<<30)
  for lines.Scan() {
    name, text, _ := strings.Cut(lines.Text(), " ")
    top := tops[name]()
    err := json.Unmarshal([]byte(text), top)
    var data []byte
    if err == nil { data, err = json.Marshal(top) }
    if err != nil { fmt.Printf("refused %q\\n", err) } else { fmt.Println(string(data)) }
  }
}`;

/** Where the saved value differs, each with what the document had there. */
function* differences(given, saved, path = "") {
  if (isDeepStrictEqual(given, saved)) return;
  if (![given, saved].every((each) => each && typeof each === "object")) return yield { path, given, saved };
  for (const key of Object.keys({ ...given, ...saved })) yield* differences(given[key], saved[key], `${path}/${key}`);
}

const isEmptyLeftOut = ({ given, saved }) => saved === undefined && /^(?:\[\]|\{\}|null)$/.test(JSON.stringify(given));

function outcomeOf(example, line, label) {
  if (line.startsWith("refused")) {
    note(label, line);
    return "refused";
  }
  const found = [...differences(example, JSON.parse(line))];
  const loss = found.find((each) => !isEmptyLeftOut(each));
  if (found.length > 0) note(label, loss ? "changed" : "empty", JSON.stringify(loss ?? found[0]).slice(0, 200));
  return loss ? "changed" : found.length > 0 ? "empty" : "same";
}

function measure(more, schemas) {
  const packages = schemas.flatMap((schema, index) => {
    const id = `p${more.length}x${index}`;
    const words = ["types", ...flags, "--lang", "go", "--name", "Top", "--package", id, ...more, schema.path];
    const { status, stdout, stderr } = schemafit(words);
    // It refers to a schema outside SchemaStore.
    if (status !== 0 && /offline/.test(stderr)) return [];
    mkdirSync(join(cwd, id));
    writeFileSync(join(cwd, id, "types.go"), stdout);
    return { ...schema, id };
  });
  const { stderr } = go(["build", ...packages.map(({ id }) => `./${id}`)]);
  if (stderr) note(stderr);
  const compiled = packages.filter(({ id }) => !new RegExp(`\\b${id}\\b`).test(stderr));
  writeFileSync(join(cwd, "main.go"), mainProgram(compiled.map(({ id }) => id)));
  const loads = compiled.flatMap(({ id, name, valid }) => valid.map((example) => ({ id, name, example })));
  const run = go(["run", "."], loads.map(({ id, example }) => `${id} ${JSON.stringify(example)}\n`).join(""));
  if (run.status !== 0) throw new Error(run.stderr);
  const lines = run.stdout.split("\n");
  const counts = { same: 0, empty: 0, changed: 0, refused: 0 };
  for (const [index, { name, example }] of loads.entries())
    counts[outcomeOf(example, lines[index], [name, ...more].join(" "))]++;
  const label = `\`${["--lang go", ...more].join(" ")}\``;
  return [label, `${compiled.length} of ${packages.length}`, loads.length, ...Object.values(counts)];
}

const schemas = schemasWithExamples(store, Number(values.every));
printTable(
  ["flags", "compile", "examples", "saved unchanged", "only empty values left out", "changed", "refused"],
  [measure(["--open"], schemas), measure([], schemas)],
);
