import { diagnosticBlock } from "./block.ts";
import type { Reporter } from "./reporter.ts";
import { summary } from "./summary.ts";

export const pretty: Reporter = (report, context) =>
  report.diagnostics.map((diagnostic) => `${diagnosticBlock(diagnostic, context)}\n`).join("") +
  summary(report, context.paint);
