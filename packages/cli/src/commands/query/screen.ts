import { printable } from "@schemafit/syntax";
import { isJsonPath, QueryError } from "@schemafit/tools/query";
import { type Paint, PLAIN } from "../../colour.ts";
import { displayWidth, fit } from "../../table.ts";
import type { Exploration } from "./exploration.ts";
import { jsonLines } from "./json.ts";
import { recordTable } from "./records.ts";
import { itemsOf } from "./run.ts";

export interface Screen {
  readonly columns: number;
  readonly rows: number;
  readonly paint: Paint;
  readonly asTable?: boolean;
}

/** The prompt, the hint and the footer. */
export const FIXED_ROWS = 3;
const PROMPT = "> ";
const KEYS = "Tab complete  Up/Down scroll  Enter print  Esc quit";

/** The escape sequences that draw the whole screen. Stops the scrolling at the result's end. */
export function draw(state: Exploration, screen: Screen): string {
  const { columns, rows, paint } = screen;
  // The last column stays empty, since terminals differ on when they wrap.
  const width = Math.max(columns - 1, PROMPT.length + 2);
  const height = Math.max(rows - FIXED_ROWS, 1);
  const lines = firstLines(state, screen, state.scroll + height + 1);
  state.scroll = Math.max(0, Math.min(state.scroll, lines.length - height));
  const body = Array.from({ length: height }, (_, row) => {
    const line = fit(lines[state.scroll + row] ?? "", width);
    return state.isStale
      ? paint.dim(line)
      : line.replace(/^( *)("(?:\\.|[^"\\])*")(?=: )/, (_, margin, key) => margin + paint.cyan(key));
  });
  const more = lines.length > state.scroll + height ? "  (more below)" : "";
  const footer = `${isJsonPath(state.expression) ? "JSONPath" : "JMESPath"}  ${KEYS}${more}`;
  const { text, column } = promptLine(state, width);
  const all = [text, hintLine(state, width, paint), ...body, paint.dim(fit(footer, width))];
  return `\x1b[H${all.join("\x1b[K\r\n")}\x1b[J\x1b[1;${column + 1}H`;
}

function firstLines({ result }: Exploration, { asTable, columns }: Screen, count: number): string[] {
  if (asTable) return recordTable(itemsOf(result).slice(0, count), { width: columns - 1 }).split("\n", count);
  const lines: string[] = [];
  for (const line of jsonLines(result, { paint: PLAIN, onTerminal: true, isLoose: true })) {
    if (lines.push(line) === count) break;
  }
  return lines;
}

/** A long expression slides to the left, to keep the cursor in view. */
function promptLine({ expression, cursor }: Exploration, width: number): { text: string; column: number } {
  let start = Math.max(0, cursor - width);
  const columnFrom = (from: number): number => PROMPT.length + displayWidth(printable(expression.slice(from, cursor)));
  while (columnFrom(start) >= width) start++;
  return { text: fit(PROMPT + printable(expression.slice(start)), width), column: columnFrom(start) };
}

/** The keys that Tab offers, unless the expression has a fault that they would not mend. */
function hintLine({ fault, completions, chosen, cursor }: Exploration, width: number, paint: Paint): string {
  if (fault && completions.length === 0) {
    const column = fault instanceof QueryError ? `column ${fault.range.start + 1}: ` : "";
    const isStillTyping = fault instanceof QueryError && fault.range.start >= cursor;
    return paint[isStillTyping ? "dim" : "red"](fit(printable(column + fault.message), width));
  }
  const first = Math.max(0, (chosen ?? 0) - 2);
  const keys = completions
    .slice(first, first + width)
    .map(({ key }, index) => (first + index === chosen ? `[${key}]` : key));
  return paint.green(fit(printable(keys.join("  ")), width));
}
