import { isNumeric, isObject, own, type Value } from "@schemafit/syntax";
import { PLAIN } from "../../colour.ts";
import { type Column, formatTable, type TableOptions } from "../../table.ts";
import { jsonOnOneLine } from "./json.ts";

/** Objects give a column for each key, lists one for each position, and other values share a column `value`. */
export function recordTable(results: readonly Value[], options: TableOptions): string {
  // `$.users` matches one list, and its items are the records.
  const isWrapped = results.every((each) => Array.isArray(each) && each.every(isObject));
  const records = (isWrapped ? results.flat() : results).map((each) =>
    Array.isArray(each) ? Object.fromEntries(each.entries()) : isObject(each) ? each : { value: each },
  );
  const keys = [...new Set(records.flatMap((record) => Object.keys(record)))];
  if (keys.length === 0) return "";
  const columns = keys.map((title): Column => {
    const isNumbers = records.every((record) => isNumeric(own(record, title) ?? 0));
    return { title, align: isNumbers ? "right" : "left" };
  });
  const rows = records.map((record) => keys.map((key) => cell(own(record, key))));
  return formatTable(columns, rows, options);
}

function cell(value: Value | undefined = ""): string {
  return typeof value === "string" ? value : jsonOnOneLine(value, { paint: PLAIN, onTerminal: false, isLoose: true });
}
