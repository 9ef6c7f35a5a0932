import { coversRule, unknownRule } from "@schemafit/core";
import { RULES } from "@schemafit/core/rules";
import { JobError } from "@schemafit/syntax";
import { paintFor, widthOf } from "../../colour.ts";
import { defineCommand } from "../../command.ts";
import { OFFLINE_FLAG } from "../../offline-flag.ts";
import { writeOut } from "../../output.ts";
import { ruleList, ruleText } from "./rule-text.ts";

export const command = defineCommand({
  usage: "[RULE]",
  flags: OFFLINE_FLAG,
  examples: [
    { command: "schemafit explain data/type-drift", does: "say what a rule reports and why, with examples" },
    { command: "schemafit explain 'lint/*'", does: "list the rules of a group" },
    { command: "schemafit explain", does: "list every rule with its default level" },
  ],
  async run([wanted = "*", more]) {
    if (more !== undefined) throw new JobError("explain takes one rule", { help: "put a group in quotes: 'lint/*'" });
    const problem = unknownRule(wanted);
    if (problem) throw new JobError(problem, { help: "`schemafit explain` lists the rules" });
    const rule = RULES.find(({ id }) => id === wanted);
    const [paint, width] = [paintFor(1), widthOf(1)];
    const group = RULES.filter(({ id }) => coversRule(wanted, id));
    writeOut(rule ? ruleText(rule, paint, width) : ruleList(group, paint));
    return 0;
  },
});
