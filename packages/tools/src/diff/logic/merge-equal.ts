import { ANYTHING, firstPart, type Literal, signatureOf, type Terms } from "./terms.ts";

type Rename = (literal: Literal) => Literal;

const signed = (like: Literal, literal: Literal): Literal => (like < 0 ? -literal : literal);

/** Looks through each `all` of one part, such as a subschema that is only a `$ref`. */
function forwarding(terms: Terms): Rename {
  const ends = new Map<Literal, Literal>();
  return (start) => {
    const passed = new Set<Literal>();
    let literal = start;
    while (!ends.has(literal) && !passed.has(literal)) {
      const term = terms.at(literal);
      if (term.kind !== "all" || term.parts.length > 1 || Math.abs(literal) === ANYTHING) break;
      passed.add(literal);
      literal = signed(literal, firstPart(term));
    }
    const end = ends.get(literal) ?? literal;
    for (const each of passed) ends.set(each, end);
    return end;
  };
}

function append<Key>(lists: Map<Key, Literal[]>, key: Key, literal: Literal): void {
  if (!lists.get(key)?.push(literal)) lists.set(key, [literal]);
}

/** Starts with all terms in one class, and splits classes until the members of each have parts of the same classes. */
function classesOf(terms: Terms): Int32Array {
  const classes = new Int32Array(terms.list.length + 1).fill(1);
  const sizes = [0, terms.list.length];
  const users = new Map<Literal, Literal[]>();
  for (const [index, { parts }] of terms.list.entries())
    for (const part of parts) append(users, Math.abs(part), index + 1);
  const classOf: Rename = (literal) => signed(literal, classes[Math.abs(literal)] ?? 0);

  for (let stale = new Set(terms.list.map((_, index) => index + 1)); stale.size > 0; ) {
    const groups = new Map<string, Literal[]>();
    for (const literal of stale) {
      const term = terms.at(literal);
      append(groups, `${classOf(literal)} ${signatureOf(term, term.parts.map(classOf))}`, literal);
    }
    stale = new Set();
    // A stale term has a part in a new class, so it differs from those that are not stale; the last group may stay.
    for (const group of [...groups.values()].sort((a, b) => a.length - b.length)) {
      const former = classOf(group[0] ?? ANYTHING);
      if (sizes[former] === group.length) continue;
      sizes[former] = (sizes[former] ?? 0) - group.length;
      for (const literal of group) {
        classes[literal] = sizes.length;
        for (const user of users.get(literal) ?? []) stale.add(user);
      }
      sizes.push(group.length);
    }
  }
  return classes;
}

/** Makes one term of those that unfold alike, through cycles too, and tells what each literal has become. */
export function mergeEqual(terms: Terms): Rename {
  const forward = forwarding(terms);
  for (const term of terms.list) term.parts = term.parts.map(forward);
  const classes = classesOf(terms);
  const firsts = new Map<number | undefined, Literal>();
  for (let literal = terms.list.length; literal > 0; literal--) firsts.set(classes[literal], literal);
  const first: Rename = (literal) => signed(literal, firsts.get(classes[Math.abs(literal)]) ?? Math.abs(literal));
  terms.bySignature.clear();
  for (const literal of firsts.values()) {
    const term = terms.at(literal);
    term.parts = term.parts.map(first);
    terms.bySignature.set(signatureOf(term, term.parts), literal);
  }
  return (literal) => first(forward(literal));
}
