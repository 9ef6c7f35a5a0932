import { RULE_IDS } from "@schemafit/core";
import type { Command, Flag } from "../../command.ts";
import { COMMAND_SUMMARIES, type CommandName } from "../../command-list.ts";
import { LEVELS } from "../check/rule-levels.ts";

/** What a shell offers in one place. Words hold no character that needs quoting. */
export type Offer = "files" | "folders" | "nothing" | readonly string[];

export interface FlagOffers extends Flag {
  readonly name: string;
  /** Absent for a switch. */
  readonly offer: Offer | undefined;
}

export interface CommandOffers {
  readonly name: CommandName;
  readonly summary: string;
  readonly flags: readonly FlagOffers[];
  readonly operand: Offer;
}

function offerForValue({ value, choices }: Flag): Offer | undefined {
  if (value === undefined || choices) return choices;
  if (value === "DIR") return "folders";
  if (value === "ID=LEVEL") return RULE_IDS.flatMap((id) => LEVELS.map((level) => `${id}=${level}`));
  return /^(FILE|PATH|SCHEMA|ADDRESS)$/.test(value) ? "files" : "nothing";
}

function offerForOperand(usage: string): Offer {
  if (usage === "") return "nothing";
  if (usage === "[RULE]") return RULE_IDS;
  return /^\w+(\|\w+)+$/.test(usage) ? usage.split("|") : "files";
}

export type CommandLoader = (name: CommandName) => Promise<Command>;

async function offersOf(name: CommandName, loadCommand: CommandLoader): Promise<CommandOffers> {
  const { usage, flags } = await loadCommand(name);
  const all: [string, Flag][] = [...Object.entries(flags), ["help", { short: "h", help: "show this command's help" }]];
  return {
    name,
    summary: COMMAND_SUMMARIES[name],
    flags: all.map(([name, flag]) => ({ ...flag, name, offer: offerForValue(flag) })),
    operand: offerForOperand(usage),
  };
}

export const allOffers = (loadCommand: CommandLoader): Promise<CommandOffers[]> =>
  Promise.all((Object.keys(COMMAND_SUMMARIES) as CommandName[]).map((name) => offersOf(name, loadCommand)));

export const spellingsOf = ({ name, short }: FlagOffers): string[] => [...(short ? [`-${short}`] : []), `--${name}`];
