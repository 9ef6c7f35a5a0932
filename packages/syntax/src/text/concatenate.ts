/** Like `join`, but copies no part: joining at each level of a deep tree would copy its text once for every level. */
export function concatenate(parts: readonly string[], separator: string): string {
  return parts.reduce((all, part, index) => (index === 0 ? part : all + separator + part), "");
}
