import { quote } from "../../explain/phrases.ts";
import type { Spot, ValueRule } from "./rule.ts";

export const keyCase: ValueRule = {
  id: "data/key-case",
  severity: "warning",
  summary: "Two keys of one object differ only in case.",
  why: "Usually one is a slip for the other. Readers that ignore case, as in Go and .NET, keep only one of the two values. Unless you set its level, the rule runs only on records: JSON Lines, a JSON list of objects, or such a list under a key like `data` or `items`.",
  examples: {
    bad: [`[{ "userId": 1, «"userID"»: 2 }]`],
    good: [`[{ "a": 1, "A": 2 }]`, `[{ "http_proxy": "p", "HTTP_PROXY": "p" }]`],
  },
  *report({ path, twin = "" }, subject) {
    const first = (): Spot => subject.spotAt([...path.slice(0, -1), twin]);
    yield {
      path,
      isOfKey: true,
      words: () => ({
        message: `${quote(String(path.at(-1)))} and ${quote(twin)} differ only in case`,
        help: "remove or rename one of the two",
        related: [{ range: first().member?.keyRange ?? first().node, message: "the other key" }],
      }),
    };
  },
};
