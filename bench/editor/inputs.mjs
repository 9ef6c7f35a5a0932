// The two documents of the benchmark. Each has a wrong value, which the typing mends and breaks by turns.

function job(index) {
  return `  test-${index}:
    name: Test part ${index}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      matrix:
        node: [20, 22]
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: \${{ matrix.node }}
      - name: Install
        run: npm ci
      - name: Test
        run: npm test -- --shard ${index}
        env:
          CI: "true"
`;
}

/** `typing` is where an `x` breaks the value; `asking` is on a key, for which `expected` must be offered. */
function marked(text, value, key) {
  const positionOf = (word, into) => {
    const before = text.slice(0, text.indexOf(word, text.length / 2) + into).split("\n");
    return { line: before.length - 1, character: before.at(-1).length };
  };
  return { text, typing: positionOf(value, value.length), asking: positionOf(key, 2) };
}

export function workflow() {
  const text = `name: CI\non: push\njobs:\n${Array.from({ length: 100 }, (_, index) => job(index)).join("")}`;
  return {
    file: "ci.yaml",
    languageId: "yaml",
    expected: "permissions",
    ...marked(text, "timeout-minutes: 30", "strategy"),
  };
}

export const RECORDS_SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "array",
  items: {
    type: "object",
    required: ["id", "name", "role"],
    additionalProperties: false,
    properties: {
      id: { type: "integer", minimum: 0 },
      name: { type: "string", minLength: 1 },
      role: { enum: ["admin", "member", "guest"] },
      active: { type: "boolean" },
      note: { type: "string" },
      tags: { type: "array", items: { type: "string" } },
      address: {
        type: "object",
        properties: { city: { type: "string" }, zip: { type: "string", pattern: "^\\d{5}$" } },
      },
    },
  },
};

export function records() {
  const record = (id) => ({
    id,
    name: `User ${id}`,
    role: "member",
    active: id % 3 > 0,
    tags: ["a", "b"],
    address: { city: `City ${id % 50}`, zip: String(10000 + id) },
  });
  const text = JSON.stringify(
    Array.from({ length: 5000 }, (_, id) => record(id)),
    null,
    2,
  );
  return { file: "records.json", languageId: "json", expected: "note", ...marked(text, '"member', '"active"') };
}
