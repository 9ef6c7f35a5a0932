import type { Outline } from "../outline.ts";
import { hashOfKey } from "./bytes.ts";
import type { HashSet } from "./hash-set.ts";

interface Holder {
  readonly name: string;
  readonly hash: number;
  declared?: ReadonlySet<string>;
}

/** The keys that the objects at one place, and their members, may declare: where a misplaced key could belong. */
export class NearbyKeys {
  #holders: readonly Holder[] | undefined;

  constructor(
    private readonly outline: Outline,
    private readonly caseBits: number,
  ) {}

  declares(key: string): boolean {
    return this.outline.declared.has(key);
  }

  /** `present` has the hashes of one object's keys. Only those members' subschemas are read, since others may be remote. */
  memberDeclares(key: string, present: HashSet): boolean {
    this.#holders ??= [...this.outline.declared].map((name) => ({ name, hash: hashOfKey(name, this.caseBits) }));
    return this.#holders.some((holder) => {
      if (!present.has(holder.hash)) return false;
      holder.declared ??= this.outline.below(holder.name).declared;
      // Most members are scalars, and need not be looked for again.
      if (holder.declared.size === 0) this.#holders = this.#holders?.filter((each) => each !== holder);
      return holder.declared.has(key);
    });
  }
}
