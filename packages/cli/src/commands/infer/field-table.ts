import { stringify } from "@schemafit/syntax";
import type { FieldSummary } from "@schemafit/tools/infer";
import { fit, formatTable, type TableOptions } from "../../table.ts";

const EXAMPLE_WIDTH = 32;

/** Only all is 100%, and only none is 0%. */
function percent(part: number, whole: number): string {
  const rounded = Math.round((100 * part) / whole);
  return rounded === 0 ? "<1%" : rounded === 100 && part < whole ? ">99%" : `${rounded}%`;
}

function typesCell({ types, count }: FieldSummary): string {
  return types
    .map((type) => [type.kind, type.detail && `(${type.detail})`, types.length > 1 && percent(type.count, count)])
    .map((parts) => parts.filter(Boolean).join(" "))
    .join(", ");
}

export function fieldTable(fields: readonly FieldSummary[], options: TableOptions): string {
  const hasDrift = fields.some(({ drift }) => drift.length > 0);
  const rows = fields.map((field) => [
    field.path,
    typesCell(field),
    String(field.count),
    field.outOf === undefined ? "" : percent(field.count, field.outOf),
    fit(
      field.examples.map((example) => (typeof example === "number" ? example : stringify(example))).join(", "),
      EXAMPLE_WIDTH,
    ),
    field.drift.join("; "),
  ]);
  return formatTable(
    [
      { title: "path" },
      { title: "types" },
      { title: "count", align: "right" },
      { title: "present", align: "right" },
      { title: "example" },
      ...(hasDrift ? [{ title: "drift" }] : []),
    ],
    rows,
    options,
  );
}
