import fc from "fast-check";
import { expect, test } from "vitest";
import { commandGuard } from "./ci-commands.ts";

const guarded = (...writes) => writes.map(commandGuard()).join("");

test.each([
  ["::warning::x", ":\\u003awarning::x"],
  ["a\n \t\u00a0::stop-commands::x", "a\n \t\u00a0:\\u003astop-commands::x"],
  ["a\r::error::x", "a\r:\\u003aerror::x"],
  ["\u200b:\u00ad:error::x", "\u200b:\u00ad\\u003aerror::x"],
  ["a ##[error]b ###[group]", "a ##\\u005berror]b ###\\u005bgroup]"],
  ["##VSO[task.complete]", "##VSO\\u005btask.complete]"],
  ["##teamcity[buildStop]", "##teamcity\\u005bbuildStop]"],
])("%j is escaped", (text, expected) => expect(guarded(text)).toBe(expected));

test.each(["std::vector", "- ::1", "## [1.0]", "#[derive]", ": :"])("%j stays", (text) =>
  expect(guarded(text)).toBe(text),
);

test("how the text is split into writes changes nothing", () => {
  const piece = fc.constantFrom(":", "#", "[", "vso", "teamcity", " ", "\n", "\r", "\u200b", "x", " ".repeat(20));
  fc.assert(
    fc.property(fc.array(piece, { size: "large" }), (pieces) => guarded(...pieces) === guarded(pieces.join(""))),
    { numRuns: 500 },
  );
});
