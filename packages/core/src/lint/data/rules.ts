import { doubleEncoded } from "./double-encoded.ts";
import { invisibleCharacter } from "./invisible-character.ts";
import { keyCase } from "./key-case.ts";
import { lostDigit } from "./lost-digit.ts";
import type { TextRule, ValueRule } from "./rule.ts";
import { strayNull } from "./stray-null.ts";
import { typeDrift } from "./type-drift.ts";
import { unsafeInteger } from "./unsafe-integer.ts";
import { yamlAmbiguous } from "./yaml-ambiguous.ts";

export const RULES_OF_VALUES: readonly ValueRule[] = [
  doubleEncoded,
  invisibleCharacter,
  keyCase,
  strayNull,
  typeDrift,
  unsafeInteger,
];

export const RULES_OF_TEXT: readonly TextRule[] = [lostDigit, yamlAmbiguous];
