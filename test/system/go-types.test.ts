import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { project } from "../support/cli.ts";
import { TYPE_CASES } from "../support/type-cases.ts";

/** Compiles the packages, loads each line of JSON into its package's `Top`, and gives what Go writes back. */
function roundTrips(app, loads) {
  const names = [...new Set(loads.map(([name]) => name))];
  app.write("go.mod", "module cases\n\ngo 1.18\n");
  app.write(
    "main.go",
    `package main
    import ("encoding/json"; "fmt"; ${names.map((name) => `"cases/${name}"`).join("; ")})
    func trip(text string, target interface{}) {
      if json.Unmarshal([]byte(text), target) != nil { fmt.Println("refused"); return }
      data, err := json.Marshal(target)
      if err != nil { panic(err) }
      fmt.Println(string(data))
    }
    func main() {
      ${loads.map(([name, text]) => `trip(${JSON.stringify(text).replaceAll("\ufeff", "\\ufeff")}, new(${name}.Top))`).join("\n")}
    }`,
  );
  const options = { cwd: app.dir, encoding: "utf8", env: { ...process.env, GOPROXY: "off" } };
  expect(execFileSync("gofmt", ["-d", ...names], options)).toBe("");
  return execFileSync("go", ["run", "."], options).trimEnd().split("\n");
}

async function generate(app, name, schema, flags = []) {
  const { stdout, stderr } = await app.run(["types", "--lang", "go", "--name", "Top", "--package", name, ...flags], {
    input: schema,
  });
  expect(stderr, name).toBe("");
  app.write(`${name}/types.go`, stdout);
}

test("Go types compile, give back the good values unchanged and refuse the bad ones", async () => {
  const app = project();
  const cases = Object.entries(TYPE_CASES);
  for (const [name, { schema, flags }] of cases) await generate(app, name, JSON.stringify(schema), flags);
  const loads = cases.flatMap(([name, { good, bad }]) =>
    [...good, ...bad].map((value) => [name, JSON.stringify(value)]),
  );
  const results = roundTrips(app, loads).map((line) => (line === "refused" ? line : JSON.parse(line)));
  expect(results).toEqual(cases.flatMap(([, { good, bad }]) => [...good, ...bad.map(() => "refused")]));
});

test("Go types made from samples load those samples", async () => {
  const samples = [
    '{"type":"post","id":18446744073709551615,"price":10.0,"tags":"a","by":{"name":"x"},"votes":{"17":1,"23":0}}',
    '{"type":"post","id":"7","price":3,"tags":["a","b"],"by":[{"name":"y","admin":false}],"votes":{}}',
    '{"type":"thread","id":2,"rows":[["a",1],["b",2]],"root":{"text":"","replies":[{"text":"z","replies":[]}]}}',
  ];
  const app = project({ "samples.jsonl": samples.join("\n") });
  await generate(app, "events", (await app.run(["infer", "samples.jsonl"])).stdout);
  const results = roundTrips(
    app,
    samples.map((text) => ["events", text]),
  );
  expect(results.map((line) => JSON.parse(line))).toEqual(samples.map((line) => JSON.parse(line)));
  expect(results[0]).toContain("18446744073709551615");
});
