import { expect, test } from "vitest";
import { formatTable } from "./table.ts";

const columns = [{ title: "name" }, { title: "n", align: "right" }];

test("wide characters and control characters keep the columns in line", () => {
  const rows = [
    ["東京", "7"],
    ["a\n\x1b", "1200"],
  ];
  expect(formatTable(columns, rows).split("\n")).toEqual([
    "name          n",
    "---------  ----",
    "東京          7",
    "a\\n\\u001b  1200",
    "",
  ]);
});

test("only the widest column is cut to fit", () => {
  expect(formatTable(columns, [["x".repeat(99), "1200"]], { width: 20 })).toContain(`\n${"x".repeat(13)}…  1200\n`);
});
