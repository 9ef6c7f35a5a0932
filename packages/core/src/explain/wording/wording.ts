import { ExactNumber, isNumeric, isObject, type Path, printable } from "@schemafit/syntax";
import { certain, childSchemas, expand, listedValues, possible, requiredKeys } from "../../evaluate/applicable.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import { containsBounds } from "../../evaluate/keywords/contains.ts";
import { sizeOf } from "../../evaluate/keywords/sizes.ts";
import { assertedFormat } from "../../evaluate/keywords/strings.ts";
import { isSizeLimit, isUnevaluated, traitsOf } from "../../model/keywords.ts";
import { type Flaw, timeFlaw } from "../../schema/formats/time-flaws.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Ambiguous, MatchCount, MissingKey, Mistake, NoBranch, UnwantedKey, WrongValue } from "../mistake.ts";
import { count, describe, firstSentence, listOf, literal, quote, shortListOf, subjectOf } from "../phrases.ts";
import { expectation, nameOf, nearestFirst, shapeOf } from "./expectation.ts";
import { guessWords } from "./guess.ts";

export interface Words {
  readonly message: string;
  readonly help?: string;
}

/** What the wording needs to know of the document. */
export interface Setting {
  isSecret(path: Path): boolean;
  /** Every subschema that may apply at `path`. */
  schemasAt(path: Path): readonly SchemaNode[];
}

const KEYS_SHOWN = 8;
const REPAIR_HELP = { unquote: "remove the quotes", quote: "put it in quotes", wrap: "make it a list of one item" };

const descriptionOf = (nodes: readonly SchemaNode[]): string | undefined =>
  nodes
    .map((node) => firstSentence(node.annotation("description") ?? node.annotation("markdownDescription")))
    .find((text) => text && !/^https?:\S+$/.test(text));

/** An example that the schema gives and accepts, or else its description. */
function guidance({ wants }: WrongValue, nodes: readonly SchemaNode[]): string | undefined {
  if (wants.every(({ schema }) => listedValues(schema))) return descriptionOf(nodes);
  const examples = nodes.flatMap((node) =>
    [node.annotation("examples") ?? [], node.annotation("default") ?? []].flat(),
  );
  const example = examples.find((each) => wants.some(({ schema }) => new Evaluation().accepts(schema, each)));
  if (example && example !== true) return `for example ${literal(example)}`;
  const format = wants.map(({ schema }) => assertedFormat(schema)).find(Boolean);
  return format?.example ? `for example ${quote(format.example)}` : descriptionOf(nodes);
}

/** To be told that a date and time must be a date and time helps nobody. */
function formatFlaw({ wants, value }: WrongValue): Flaw | undefined {
  if (typeof value !== "string") return undefined;
  const formats = wants.filter(({ keyword, schema }) => keyword === "format" && assertedFormat(schema)?.example);
  return formats.map(({ schema }) => timeFlaw(String(schema.get("format")), value)).find(Boolean);
}

function wrongValue(mistake: WrongValue, subject: string, when: string, setting: Setting): Words {
  const { wants, repair, keyword, path, written } = mistake;
  // A version written 1.10 must not be shown as 1.1.
  const value = written && isNumeric(mistake.value) ? new ExactNumber(written) : mistake.value;
  const isSecret = setting.isSecret(path);
  const must = `${subject} must ${expectation(wants, isSecret ? undefined : value)}${when}`;
  if (keyword === "false") return { message: `${subject} is not allowed${when}: the schema accepts nothing here` };
  const flaw = formatFlaw(mistake);
  if (flaw)
    return { message: `${subject} ${flaw.message}${when}${isSecret ? "" : `: ${literal(value)}`}`, help: flaw.help };
  const isAboutSize = wants.every((each) => isSizeLimit(each.keyword));
  // An object is never quoted: a secret may be inside it.
  const isQuotable = !isSecret && ![value].flat().some((each) => isObject(each) || Array.isArray(each));
  const shown = isQuotable && !mistake.isWrongType ? literal(value) : describe(value, isSecret);
  const isObvious =
    must.includes(" must not be ") &&
    wants.length === 1 &&
    (isAboutSize || typeof value === "object" || must.endsWith(shown));
  const message = isObvious ? must : `${must}, but ${isAboutSize ? `has ${sizeOf(value)}` : `is ${shown}`}`;
  if (written?.startsWith("{{")) return { message, help: "put it in quotes: without them, {{ starts an object" };
  if (repair?.kind === "respell") {
    const meant = literal(repair.value);
    return isSecret ? { message } : { message: `${message}; did you mean ${meant}?`, help: `change it to ${meant}` };
  }
  if (repair) return { message, help: REPAIR_HELP[repair.kind] };
  return { message, help: guidance(mistake, [...wants.map(({ schema }) => schema), ...setting.schemasAt(path)]) };
}

function missingKey(
  { options, schema, keyword, path }: MissingKey,
  subject: string,
  when: string,
  setting: Setting,
): Words {
  const [[key, more] = [], other] = options;
  if (key === undefined || more !== undefined || other) {
    const choices = options.map((keys) => keys.map(quote).join(" with "));
    return {
      message: `${subject} needs one of the keys ${shortListOf(choices, "or", KEYS_SHOWN)}${when}`,
      help: "add one of them",
    };
  }
  const own = keyword === "required" && schema.property(key);
  const declared = own
    ? [own]
    : childSchemas(
        setting.schemasAt(path).filter((node) => node.property(key)),
        key,
      );
  const shape = shapeOf(declared);
  const description = descriptionOf(expand(declared, possible));
  return {
    message: `${subject} is missing the key ${quote(key)}${when ? `, which is required${when}` : ""}`,
    help: `add ${quote(key)}${shape ? `, set to ${shape}` : ""}${description ? ` (${description})` : ""}`,
  };
}

function contradiction({ contradiction: verb, schema, keyword }: UnwantedKey, key: string): Words {
  const closed = `#${printable(schema.site.pointer)}/${keyword}`;
  const clash = `${verb} ${key} in one part, and refuses it in another`;
  return {
    message:
      verb === "requires"
        ? `the schema can accept no object here: it ${clash}`
        : `${key} can never be used here: the schema ${clash}`,
    help: `the fault is the schema's: ${closed} does not see the keys of the other parts; declare ${key} there too, or close only the whole, with "unevaluatedProperties"`,
  };
}

function unwantedKey(mistake: UnwantedKey, subject: string, when: string): Words {
  const { path, meant, clashesWith, badName, keyword, known = [], schema } = mistake;
  const step = path.at(-1) ?? "";
  if (typeof step === "number") {
    const room = schema.tupleLength();
    const why =
      room > 0 && step >= room && !isUnevaluated(keyword)
        ? `: ${subjectOf(path.slice(0, -1))} takes at most ${count(room, "item")}`
        : "";
    return { message: `${subject} is not allowed${when}${why}`, help: "remove it" };
  }
  const key = quote(step);
  if (mistake.contradiction) return contradiction(mistake, key);
  if (meant !== undefined) return guessWords(step, meant, mistake.caveat);
  if (clashesWith?.length)
    return {
      message: `${key} cannot be used together with ${listOf(clashesWith.map(quote), "and")}${when}`,
      help: "remove one of them",
    };
  if (badName)
    return {
      message: `${key} is not allowed as a key here: keys must ${expectation(badName.wants, step)}`,
      help: descriptionOf([badName.schema]),
    };
  if (!traitsOf(keyword)?.takesRest) {
    return {
      message: `${key} is not allowed ${when.trim() || "here"}`,
      help: descriptionOf([schema.property(step) ?? []].flat()) ?? "remove it",
    };
  }
  const patterns = Object.keys(schema.members("patternProperties"))
    .slice(0, 3)
    .map((source) => `those that match ${printable(source)}`);
  const names = known.length > KEYS_SHOWN ? nearestFirst(known, step) : known;
  const listed =
    names.length > KEYS_SHOWN + 1
      ? [...names.slice(0, KEYS_SHOWN).map(quote), `${names.length - KEYS_SHOWN} more`]
      : names.map(quote);
  const all = listOf([...listed, ...patterns], "and");
  return {
    message: `${key} is not a known key ${when.trim() || "here"}`,
    help: all ? `the keys allowed here are ${all}` : "remove it",
  };
}

function matchCount({ schema, count: found }: MatchCount, subject: string, when: string): Words {
  const { min, max } = containsBounds(schema);
  const wanted = schema.child("contains");
  const [bound, limit] = found < min ? ["least", min] : ["most", max];
  const kind = `that ${limit === 1 ? "is" : "are each"} ${wanted ? nameOf(wanted) : "allowed"}`;
  return {
    message: `${subject} must have at ${bound} ${count(limit, "item")} ${kind}${when}, but has ${found || "none"}`,
  };
}

function noBranch({ branches, path }: NoBranch, subject: string, setting: Setting): Words {
  const ways = branches.flatMap(({ mistakes: [first] }) =>
    first && first.kind !== "no-branch"
      ? [wordsFor({ ...first, path: [...path, ...first.path] }, setting).message]
      : [],
  );
  const names = [...new Set(branches.map(({ schema }) => nameOf(schema)))];
  return {
    message: `${subject} fits none of the allowed forms: ${shortListOf(names, "or", 4)}`,
    help: ways.length > 0 ? `mend one of these: ${[...new Set(ways)].slice(0, 4).join("; or ")}` : undefined,
  };
}

function ambiguityHelp({ branches, schema }: Ambiguous): string {
  if (branches.some((branch) => branch.annotation("const") !== branch.get("const"))) {
    return `the fault is the schema's: its forms differ by "const", which ${schema.dialect.name} ignores there`;
  }
  const required = branches.map((branch) => expand([branch], certain).flatMap(requiredKeys));
  const telling = required.flatMap(
    (keys) => keys.find((key) => required.filter((each) => each.includes(key)).length === 1) ?? [],
  );
  if (telling.length === branches.length)
    return `keep only one of ${shortListOf(telling.map(quote), "and", KEYS_SHOWN)}`;
  return "add or remove what tells these forms apart";
}

function ambiguous(mistake: Ambiguous, subject: string): Words {
  const names = mistake.branches.map(nameOf);
  const withPlace = ({ site }: SchemaNode, at: number): string =>
    `${names[at]} (${site.pointer.split("/").slice(-2).join("/")})`;
  const told = shortListOf(new Set(names).size === names.length ? names : mistake.branches.map(withPlace), "and", 4);
  return {
    message: `${subject} must fit exactly one form, but fits ${names.length === 2 ? "both " : ""}${told}`,
    help: ambiguityHelp(mistake),
  };
}

function defaultWords(mistake: Mistake, setting: Setting): Words {
  const subject = subjectOf(mistake.path);
  const when = mistake.condition ? ` when ${mistake.condition}` : "";
  switch (mistake.kind) {
    case "value":
      return wrongValue(mistake, subject, when, setting);
    case "missing":
      return missingKey(mistake, subject, when, setting);
    case "key":
      return unwantedKey(mistake, subject, when);
    case "repeated":
      return {
        message: `${subject} repeats ${subjectOf([...mistake.path.slice(0, -1), mistake.first])}, but the items must be unique`,
        help: "remove one of them",
      };
    case "match-count":
      return matchCount(mistake, subject, when);
    case "no-branch":
      return noBranch(mistake, subject, setting);
    case "ambiguous":
      return ambiguous(mistake, subject);
  }
}

/** What is here, what is allowed, and what to do. The mistake's path starts at the document's root. */
export function wordsFor(mistake: Mistake, setting: Setting): Words {
  const words = defaultWords(mistake, setting);
  if (mistake.custom === undefined) return words;
  const hasRepair = mistake.kind === "value" && mistake.repair;
  return {
    message: printable(mistake.custom.trim().replace(/\s+/g, " ")),
    help: hasRepair ? words.help : words.message,
  };
}
