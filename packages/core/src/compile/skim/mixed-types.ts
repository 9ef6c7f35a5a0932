import { BACKSLASH, LOWER_F, LOWER_N, LOWER_T, MINUS, NINE, OPEN_LIST, OPEN_OBJECT, QUOTE } from "./bytes.ts";

const SLOTS = 4096;
// What a field has held, as bits. A kind shifted by one is a string that may spell it.
const NUMBER = 1;
const BOOLEAN = 4;
const LIST = 16;
const SINGLE = 32;

function kindAt(bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte === OPEN_LIST) return LIST;
  if (byte === OPEN_OBJECT) return SINGLE;
  if (byte === LOWER_N) return 0;
  const first = (byte === QUOTE ? bytes[at + 1] : byte) ?? 0;
  if (first === BACKSLASH) return SINGLE | ((NUMBER | BOOLEAN) << 1);
  const kind = first >= MINUS && first <= NINE ? NUMBER : first === LOWER_T || first === LOWER_F ? BOOLEAN : 0;
  return SINGLE | (byte === QUOTE ? kind << 1 : kind);
}

/** Watches the fields of a list's records for changes of type. Fields that share a slot only add to the doubts. */
export class FieldTypes {
  private readonly lists = new Float64Array(SLOTS);
  private readonly kinds = new Uint8Array(SLOTS);
  private list = 0;

  /** Forgets all fields. */
  startList(): void {
    this.list++;
  }

  /** Notes the value at `at` for the field with this hash, and tells whether that now mixes types. */
  mixes(field: number, bytes: Uint8Array, at: number, isItem: boolean): boolean {
    const slot = field & (SLOTS - 1);
    const kinds = kindAt(bytes, at) | (this.lists[slot] === this.list ? (this.kinds[slot] as number) : 0);
    this.lists[slot] = this.list;
    this.kinds[slot] = kinds;
    return (kinds & (kinds >> 1) & (isItem ? NUMBER | BOOLEAN : NUMBER | BOOLEAN | LIST)) !== 0;
  }
}
