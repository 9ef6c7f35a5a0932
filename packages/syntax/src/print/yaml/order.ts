import { isMergeKey, keyText, type Pair, type Written } from "../../parse/yaml/written.ts";
import { byKey } from "../rows.ts";

/** A merge comes first, as is the custom. */
export const sortKeyOf = ({ key }: Pair): string => (isMergeKey(key) ? "" : keyText(key));

/** Sorts the rows of these pairs by key, except that an anchor stays ahead of its aliases. */
export function sortedWithAnchors<T extends { readonly key: string }>(rows: readonly T[], pairs: readonly Pair[]): T[] {
  const sorted = byKey(rows.map((row, index) => ({ key: row.key, row, index })));
  const ranks = new Map(sorted.map(({ index }, rank) => [index, rank]));
  const ahead = mustComeAhead(pairs).map((indexes) =>
    [...indexes].sort((a, b) => (ranks.get(b) ?? 0) - (ranks.get(a) ?? 0)),
  );
  const placed = new Set<number>();
  const waiting = sorted.map(({ index }) => index).reverse();
  for (let index = waiting.at(-1); index !== undefined; index = waiting.at(-1)) {
    const first = ahead[index]?.pop();
    if (first !== undefined) waiting.push(first);
    else placed.add(waiting.pop() ?? index);
  }
  return [...placed].flatMap((index) => rows[index] ?? []);
}

/** For each pair, the earlier ones that define an anchor it names, or that name an anchor it defines anew. */
function mustComeAhead(pairs: readonly Pair[]): Set<number>[] {
  const definedIn = new Map<string, number>();
  const namedIn = new Map<string, number[]>();
  return pairs.map(({ key, node }, index) => {
    const ahead = new Set<number>();
    const pending: Written[] = [key, node];
    for (let each = pending.pop(); each; each = pending.pop()) {
      if (each.kind === "list") for (const item of each.items) pending.push(item);
      if (each.kind === "mapping") for (const pair of each.pairs) pending.push(pair.key, pair.node);
      const name = each.kind === "alias" ? each.name : each.properties?.anchor?.name;
      if (name === undefined) continue;
      ahead.add(definedIn.get(name) ?? index);
      if (each.kind !== "alias") {
        for (const user of namedIn.get(name) ?? []) ahead.add(user);
        namedIn.delete(name);
        definedIn.set(name, index);
      } else if (!namedIn.get(name)?.push(index)) namedIn.set(name, [index]);
    }
    ahead.delete(index);
    return ahead;
  });
}
