/** The address before `#`, and the fragment with its percent escapes undone. */
export function splitFragment(reference: string): [address: string, fragment: string] {
  const hash = reference.indexOf("#");
  if (hash < 0) return [reference, ""];
  const fragment = reference.slice(hash + 1);
  try {
    return [reference.slice(0, hash), decodeURIComponent(fragment)];
  } catch {
    // A bare `%` in a definition's name is common, and means itself.
    return [reference.slice(0, hash), fragment];
  }
}

/** Nothing when the two make no address, as with a relative path against a URN. */
export function resolveUri(reference: string, base: string): string | undefined {
  if (reference === "") return base;
  return URL.canParse(reference, base) ? new URL(reference, base).href : undefined;
}

export const isAbsolute = (reference: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(reference);

export const isRemote = (uri: string): boolean => /^https?:/i.test(uri);

/** The relative reference that leads from `base` to `target`; nothing when they are on different hosts. */
export function relativeUri(base: string, target: string): string | undefined {
  const [from, to] = [base.split("/").slice(0, -1), target.split("/")];
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  const SCHEME_AND_HOST = 3;
  return shared < SCHEME_AND_HOST ? undefined : `./${"../".repeat(from.length - shared)}${to.slice(shared).join("/")}`;
}
