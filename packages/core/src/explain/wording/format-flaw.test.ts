import { expect, test } from "vitest";
import { check } from "../../../test/check.ts";

test("a time or a duration is told what it lacks", async () => {
  const schema = {
    properties: {
      at: { anyOf: [{ type: "string", format: "date-time" }, { type: "null" }] },
      wait: { format: "duration" },
    },
  };
  const messages = await check(schema, "a.yaml", "at: «2031-02-03T04:05:06»\nwait: «PT0.5S»");
  expect(messages.split("\n")).toEqual([
    'at is missing its time zone offset: "2031-02-03T04:05:06" | add Z for UTC, or an offset such as +02:00',
    'wait has a fraction, and fractions are not allowed in a duration: "PT0.5S" | use whole numbers: PT1H30M for PT1.5H',
  ]);
});
