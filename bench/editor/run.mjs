// The language server beside its peers. Prints Markdown, or JSON with --json.
// Usage: node bench/editor/run.mjs [--schemas FOLDER] [--runs N] [--no-memory] [--json]
// FOLDER holds SchemaStore's github-workflow.json.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { drive } from "./drive.mjs";
import { RECORDS_SCHEMA, records, workflow } from "./inputs.mjs";
import { jsonPeer, schemafit, yamlPeer } from "./servers.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { values: flags } = parseArgs({
  options: {
    schemas: { type: "string", default: here("../../../shared/data/schemastore/schemas") },
    runs: { type: "string", default: "5" },
    json: { type: "boolean" },
    "no-memory": { type: "boolean" },
  },
});
const EDITS_PER_RUN = 10;
const EDITS_FOR_MEMORY = [100, 500, 1000];

const workflowSchema = resolve(flags.schemas, "github-workflow.json");
if (!existsSync(workflowSchema)) {
  console.error("name a folder that holds SchemaStore's github-workflow.json with --schemas");
  process.exit(2);
}
// Not under .work: the YAML peer matches no file in a hidden folder.
const folder = mkdtempSync(join(tmpdir(), "schemafit-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const recordsSchema = join(folder, "records.schema.json");
const schemas = [
  { files: ["ci.yaml"], schema: workflowSchema },
  { files: ["records.json"], schema: recordsSchema },
];
writeFileSync(recordsSchema, JSON.stringify(RECORDS_SCHEMA));
writeFileSync(join(folder, "schemafit.json"), JSON.stringify({ catalogs: [], schemas }));

// Pulled diagnostics leave out the 500 ms for which the JSON peer holds back pushed ones. The YAML peer only pushes.
const CASES = [
  { name: "2,000-line workflow", input: workflow(), peer: yamlPeer(workflowSchema), pulls: false },
  { name: "1 MB JSON", input: records(), peer: jsonPeer(recordsSchema), pulls: true },
];
const MEASURES = {
  start: "start to first diagnostics",
  keystroke: "keystroke to diagnostics",
  completion: "completion",
};

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

async function speedOf({ name, input, peer, pulls }) {
  const sides = [schemafit(), peer].map((server) => ({ server, start: [], keystroke: [], completion: [] }));
  // By turns, so that a busy machine slows both alike.
  for (let run = 0; run < Number(flags.runs); run++) {
    for (const side of sides) {
      const session = await drive(side.server, input, folder, { pulls });
      side.start.push(session.start);
      for (const measure of ["keystroke", "completion"])
        for (let edit = 0; edit < EDITS_PER_RUN; edit++) side[measure].push(await session[measure]());
      await session.stop();
    }
  }
  return Object.entries(MEASURES).map(([key, measure]) => {
    const [ms, peerMs] = sides.map((side) => median(side[key]));
    return { input: name, measure, ms, peer: peer.name, peerMs, ratio: ms / peerMs };
  });
}

async function memoryOf({ name, input, pulls }) {
  const session = await drive(schemafit(), input, folder, {
    pulls,
    nodeFlags: ["--expose-gc", "-r", here("heap-probe.cjs")],
  });
  const heapMb = {};
  for (let edit = 1; edit <= EDITS_FOR_MEMORY.at(-1); edit++) {
    await (edit % 5 === 0 ? session.completion() : session.keystroke());
    if (EDITS_FOR_MEMORY.includes(edit))
      heapMb[edit] = (await new Promise((done) => session.child.once("message", done).send("heap"))) / 2 ** 20;
  }
  await session.stop();
  return { input: name, heapMb };
}

const [speed, memory] = [[], []];
for (const each of CASES) speed.push(...(await speedOf(each)));
for (const each of flags["no-memory"] ? [] : CASES) memory.push(await memoryOf(each));

const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const speedTable = table(
  ["Input", "Measure", "schemafit", "Peer", "Ratio"],
  speed.map((row) => [
    row.input,
    row.measure,
    `${row.ms.toFixed(0)} ms`,
    `${row.peerMs.toFixed(0)} ms (${row.peer})`,
    row.ratio.toFixed(2),
  ]),
);
const memoryTable = table(
  ["Heap in use", ...EDITS_FOR_MEMORY.map((edits) => `after ${edits} edits`)],
  memory.map(({ input, heapMb }) => [input, ...Object.values(heapMb).map((mb) => `${mb.toFixed(1)} MB`)]),
);
console.log(flags.json ? JSON.stringify({ speed, memory }, null, 2) : `${speedTable}\n\n${memoryTable}`);
