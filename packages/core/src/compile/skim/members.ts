import { detached, firstBytes, hashOfKey, wordsOf } from "./bytes.ts";

/** Objects with free keys would otherwise fill the tables without end. */
const MOST_REMEMBERED = 100_000;
const MOST_FOR_ONE_PLACE = 10_000;
const LONGEST_REMEMBERED = 200;

/** What all tables of one skimmer share. */
export interface KeyHashing {
  readonly caseBits: number;
  remembered: number;
}

interface Entry<Member> {
  readonly hash: number;
  readonly size: number;
  readonly words: readonly number[];
  readonly member: Member;
  next: Entry<Member> | undefined;
}

/** The members of the objects at one place, which are found by a key's bytes without making a string of them. */
export class MemberTable<Member> {
  private buckets: (Entry<Member> | undefined)[] = new Array(16).fill(undefined);
  private readonly byKey = new Map<string, Member>();

  constructor(
    private readonly plan: (key: string) => Member,
    private readonly hashing: KeyHashing,
  ) {}

  /** For a key of printable ASCII that was met before. Four bytes must be readable at each of its words. */
  find(hash: number, view: DataView, start: number, size: number): Member | undefined {
    const { buckets } = this;
    for (let entry = buckets[hash & (buckets.length - 1)]; entry !== undefined; entry = entry.next) {
      if (entry.hash !== hash || entry.size !== size) continue;
      const { words } = entry;
      const last = size >> 2;
      let same = 0;
      while (same < last && words[same] === view.getInt32(start + (same << 2), true)) same++;
      if (same === last && words[last] === firstBytes(view.getInt32(start + (last << 2), true), size & 3))
        return entry.member;
    }
    return undefined;
  }

  named(key: string): Member {
    const known = this.byKey.get(key);
    if (known) return known;
    const { hashing } = this;
    const isFull = this.byKey.size >= MOST_FOR_ONE_PLACE || hashing.remembered >= MOST_REMEMBERED;
    if (isFull || key.length > LONGEST_REMEMBERED) return this.plan(key);
    const copy = detached(key);
    const member = this.plan(copy);
    hashing.remembered++;
    this.byKey.set(copy, member);
    if (2 * this.byKey.size > this.buckets.length) this.grow();
    if (/^[!-~]*$/.test(copy))
      this.insert({
        hash: hashOfKey(copy, hashing.caseBits),
        size: copy.length,
        words: wordsOf(copy),
        member,
        next: undefined,
      });
    return member;
  }

  private insert(entry: Entry<Member>): void {
    const at = entry.hash & (this.buckets.length - 1);
    entry.next = this.buckets[at];
    this.buckets[at] = entry;
  }

  private grow(): void {
    const old = this.buckets;
    this.buckets = new Array(4 * old.length).fill(undefined);
    for (let entry of old) {
      while (entry) {
        const { next } = entry;
        this.insert(entry);
        entry = next;
      }
    }
  }
}
