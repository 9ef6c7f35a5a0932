import type { SchemaRule } from "./rule.ts";
import { booleanRequired } from "./rules/boolean-required.ts";
import { closedAllOf } from "./rules/closed-all-of.ts";
import { conflictingTypes } from "./rules/conflicting-types.ts";
import { danglingRef } from "./rules/dangling-ref.ts";
import { duplicateEnumValue } from "./rules/duplicate-enum-value.ts";
import { duplicateId } from "./rules/duplicate-id.ts";
import { exclusiveBound } from "./rules/exclusive-bound.ts";
import { halfAnchoredPattern } from "./rules/half-anchored-pattern.ts";
import { ifWithoutRequired } from "./rules/if-without-required.ts";
import { ignoredKeyword } from "./rules/ignored-keyword.ts";
import { impossibleBounds } from "./rules/impossible-bounds.ts";
import { inapplicableKeyword } from "./rules/inapplicable-keyword.ts";
import { incompleteCondition } from "./rules/incomplete-condition.ts";
import { invalidDefault } from "./rules/invalid-default.ts";
import { invalidEnumValue } from "./rules/invalid-enum-value.ts";
import { invalidExample } from "./rules/invalid-example.ts";
import { invalidPattern } from "./rules/invalid-pattern.ts";
import { misplacedKeyword } from "./rules/misplaced-keyword.ts";
import { misplacedProperty } from "./rules/misplaced-property.ts";
import { misspeltKeyword } from "./rules/misspelt-keyword.ts";
import { misspeltRequired } from "./rules/misspelt-required.ts";
import { nullDefault } from "./rules/null-default.ts";
import { nullable } from "./rules/nullable.ts";
import { oneItemTuple } from "./rules/one-item-tuple.ts";
import { otherDraftKeyword } from "./rules/other-draft-keyword.ts";
import { overlappingOneOf } from "./rules/overlapping-one-of.ts";
import { patternSlip } from "./rules/pattern-slip.ts";
import { refCycle } from "./rules/ref-cycle.ts";
import { refSiblings } from "./rules/ref-siblings.ts";
import { requiredForbidden } from "./rules/required-forbidden.ts";
import { runawayPattern } from "./rules/runaway-pattern.ts";
import { tupleItems } from "./rules/tuple-items.ts";
import { typeName } from "./rules/type-name.ts";
import { undeclaredRequired } from "./rules/undeclared-required.ts";
import { unknownFormat } from "./rules/unknown-format.ts";
import { unknownKeyword } from "./rules/unknown-keyword.ts";
import { unusedDefinition } from "./rules/unused-definition.ts";

/** Of two findings at one place, that of the earlier rule is shown. */
export const SCHEMA_RULES: readonly SchemaRule[] = [
  misspeltKeyword,
  otherDraftKeyword,
  booleanRequired,
  tupleItems,
  oneItemTuple,
  exclusiveBound,
  typeName,
  misplacedProperty,
  misplacedKeyword,
  requiredForbidden,
  misspeltRequired,
  undeclaredRequired,
  inapplicableKeyword,
  impossibleBounds,
  invalidDefault,
  nullDefault,
  invalidExample,
  invalidEnumValue,
  duplicateEnumValue,
  refSiblings,
  danglingRef,
  refCycle,
  duplicateId,
  unusedDefinition,
  closedAllOf,
  conflictingTypes,
  overlappingOneOf,
  ifWithoutRequired,
  incompleteCondition,
  ignoredKeyword,
  nullable,
  unknownFormat,
  invalidPattern,
  runawayPattern,
  halfAnchoredPattern,
  patternSlip,
  unknownKeyword,
];
