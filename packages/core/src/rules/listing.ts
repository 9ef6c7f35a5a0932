import { type Example, exampleOf, fileOf, isSchemaRule, type RuleDoc } from "../model/rule-doc.ts";

/** A file of an example, or the command that checks it. */
export interface Listing {
  readonly caption: string;
  /** For a Markdown fence. */
  readonly language: string;
  /** With `«…»` around what is reported. */
  readonly text: string;
}

export interface Section {
  readonly title: string;
  readonly listings: readonly Listing[];
}

const LONGEST_LINE = 150;

function listing(caption: string, file: string, text: string): Listing {
  const shown = text.trimEnd().replace(/[^\n\t -~\u00a0-\uffff]/g, (char) => `\\x${char.charCodeAt(0).toString(16)}`);
  const isLong = shown.length > LONGEST_LINE && !shown.includes("\n") && !shown.includes(" ");
  const language = /\.(json[c5l]?|yaml|toml)$/.exec(file)?.[1] ?? "text";
  return { caption, language, text: isLong ? `${shown.slice(0, 20)}…${shown.slice(-20)}` : shown };
}

function listingsOf(rule: RuleDoc, example: Example, shownBefore: Set<string>): Listing[] {
  const { text, schema, beside = {}, args, encoding, fixed } = example;
  const file = fileOf(rule, example);
  const others = Object.entries({ ...(schema !== undefined && { "schema.json": schema }), ...beside }).filter(
    // A schema is part of the example wherever it counts; other files are shown once.
    ([name, content]) =>
      name === "schema.json" || (!shownBefore.has(name + content) && shownBefore.add(name + content)),
  );
  const command = [
    "schemafit",
    example.command ?? "check",
    file,
    schema === undefined ? [] : "--schema schema.json",
    args ?? [],
  ].flat();
  return [
    ...others.map(([name, content]) => listing(name, name, content)),
    listing(encoding ? `${file}, saved as Latin-1` : file, file, text),
    ...(args ? [{ caption: "run with", language: "sh", text: command.join(" ") }] : []),
    ...(fixed === undefined ? [] : [listing("after the fix", file, fixed)]),
  ];
}

/** A rule's examples as `explain` and the rule's page show them. */
export function sectionsOf(rule: RuleDoc): Section[] {
  const shown = new Set<string>();
  const titled = { Reported: rule.examples.bad, "Not reported": rule.examples.good };
  return Object.entries(titled)
    .map(([title, examples]) => ({
      title,
      listings: examples.flatMap((each) => listingsOf(rule, exampleOf(each), shown)),
    }))
    .filter(({ listings }) => listings.length > 0);
}

export const hasFix = ({ examples }: RuleDoc): boolean => examples.bad.some((each) => exampleOf(each).fixed);

/** The default level, and how to change it. */
export function levelNote({ id, severity }: RuleDoc): string {
  if (id.startsWith("load/") && id !== "load/no-schema")
    return "This stops the job for the files concerned: the exit status is 2.";
  const level = severity === "off" ? "Off by default" : `Default level: ${severity}`;
  const scope = isSchemaRule(id) ? " It runs on files whose `$schema` is a meta-schema, and with `--as-schema`." : "";
  return `${level}. Change it with \`--rule ${id}=${severity === "off" ? "warning" : "off"}\` or \`rules\` in the config.${scope}`;
}
