import type { Checker, RuleLevels, Source } from "@schemafit/core";
import { shouldSkim, volumeOfFile } from "@schemafit/core/schema";
import type { FileSkimmer } from "./file-skimmer.ts";

interface Group {
  volume: number;
  isOpen: boolean;
  skimmer?: FileSkimmer;
}

/** Gives each group of files with one schema and one set of levels a skimmer, once there are enough of them. */
export class FileSkimmers {
  readonly #groups = new Map<RuleLevels | undefined, Map<string, Group>>();

  constructor(private readonly checker: Checker) {}

  /** Counts a file of `size` bytes, and gives its skimmer if it has one. */
  forFile(known: Omit<Source, "text">, size: number): FileSkimmer | Promise<FileSkimmer | undefined> | undefined {
    const assigned = known.assigned?.[0];
    if (!assigned || assigned.when) return undefined;
    const group = this.#groupOf(assigned.uri, known.rules);
    const { skimmer } = group;
    if (group.isOpen) return skimmer?.warmUp()?.then(() => skimmer) ?? skimmer;
    group.volume += volumeOfFile(size);
    group.isOpen = shouldSkim(this.checker.options.tier, group.volume);
    return group.isOpen ? this.#open(group, known) : undefined;
  }

  #groupOf(uri: string, rules: RuleLevels | undefined): Group {
    const byUri = this.#groups.get(rules) ?? new Map<string, Group>();
    let group = byUri.get(uri);
    if (!group) {
      group = { volume: 0, isOpen: false };
      this.#groups.set(rules, byUri.set(uri, group));
    }
    return group;
  }

  async #open(group: Group, known: Omit<Source, "text">): Promise<FileSkimmer | undefined> {
    group.skimmer = await (await import("./file-skimmer.ts")).openFileSkimmer(this.checker, known);
    return group.skimmer;
  }
}
