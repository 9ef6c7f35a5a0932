import type { Parsed } from "../../parse/document.ts";
import { Composer } from "../../parse/yaml/compose.ts";
import { Scanner } from "../../parse/yaml/scanner.ts";
import { readStream } from "../../parse/yaml/stream.ts";
import { isBlank, outerStart, type Written } from "../../parse/yaml/written.ts";
import type { Range } from "../../text/range.ts";
import { type FormatOptions, yamlStepOf } from "../options.ts";
import { afterSpace, onNewLines, takeAbove } from "../rows.ts";
import { SourceLayout } from "../source-layout.ts";
import { printBlock } from "./block.ts";
import { printFlow } from "./flow.ts";
import { isBlock, type Printer, propertiesOf, spaced } from "./printer.ts";
import { NO_BLANK_LINE, printBlockScalar } from "./scalars.ts";

export function printYaml({ text }: Parsed, options: FormatOptions): string {
  const scanner = new Scanner(text);
  const stream = readStream(scanner);
  const composer = new Composer(text, []);
  const source = new SourceLayout(text, scanner.comments);
  const printer: Printer = { source, options, step: yamlStepOf(options) };
  const printMarker = (marker: Range): string =>
    onNewLines([...takeAbove(source, marker.start), source.slice(marker)], "");

  let output = "";
  for (const document of stream) {
    const { markers, root } = document;
    // Sorting needs the keys that aliases stand for.
    if (options.sortKeys) composer.document(document);
    let rootFollowsMarker = false;
    for (const marker of markers.filter((each) => source.slice(each) !== "...")) {
      rootFollowsMarker =
        source.slice(marker) === "---" && !isBlank(root) && !source.spansLines(marker.end, outerStart(root));
      output += printMarker(marker) + (rootFollowsMarker ? "" : afterSpace(source.takeTrailing(marker.end)));
    }
    if (!isBlank(root)) {
      const printed = printRoot(printer, root);
      output += rootFollowsMarker && !printed.startsWith("\n#") ? ` ${printed.slice(1)}` : printed;
    }
    const last = markers.at(-1);
    if (last && source.slice(last) === "...") output += printMarker(last) + afterSpace(source.takeTrailing(last.end));
  }
  output += `${onNewLines(source.takeBefore(text.length), "")}\n`;
  return output.replace(new RegExp(`${NO_BLANK_LINE}\n+`, "g"), "\n").replace(/^\n+/, "");
}

/** After a line end. */
function printRoot(printer: Printer, root: Written): string {
  const { source, options, step } = printer;
  const properties = propertiesOf(printer, root);
  if (isBlock(root) && !options.compact) {
    if (!root.properties) return printBlock(printer, root, "", -1);
    const head = onNewLines([...takeAbove(source, root.properties.start), properties], "");
    return (
      head + afterSpace(source.takeTrailing(root.properties.start, root.start)) + printBlock(printer, root, "", -1)
    );
  }
  const above = onNewLines(takeAbove(source, outerStart(root), root.start), "");
  if (root.kind === "scalar" && root.style === "block" && !options.compact) {
    return `${above}\n${spaced(properties, printBlockScalar(printer, root, step, step.length))}`;
  }
  const flow = printFlow(printer, root, root.kind === "scalar" ? step : "");
  // Only indentation tells such text from a marker or a directive.
  return `${above}\n${/^(?:---|\.\.\.)(?!\S)/.test(flow) ? step : ""}${flow}${afterSpace(source.takeTrailing(root.end))}`;
}
