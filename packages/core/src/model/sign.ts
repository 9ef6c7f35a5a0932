/**
 * What a fast path can notice without building a value. Each data rule names the sign without which it reports nothing.
 * The signs in values count only where no schema gives a type.
 *
 * - `bracketed-string`: a string that starts like a JSON list or object.
 * - `case-twins`: two keys of one object that differ only in case.
 * - `invisible-in-key`: a key with a character that cannot be seen.
 * - `long-number`: a number that a double does not hold exactly.
 * - `mixed-types`: a field that has several types among the items of a list.
 * - `null-item`: a `null` among the items of a list.
 * - `odd-plain-scalar`: a YAML scalar without quotes whose spelling misleads. The fast YAML reader takes none.
 * - `anything`: for a rule with none of these signs. While it is on, nothing is skimmed.
 */
export type Sign =
  | "bracketed-string"
  | "case-twins"
  | "invisible-in-key"
  | "long-number"
  | "mixed-types"
  | "null-item"
  | "odd-plain-scalar"
  | "anything";
