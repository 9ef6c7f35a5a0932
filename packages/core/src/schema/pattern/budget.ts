/** Steps that a match may still take. A matcher gives up, with no answer, once they are below zero. */
export interface Budget {
  steps: number;
}
