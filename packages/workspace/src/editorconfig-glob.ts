const TOKEN = /\\.|\/\*\*\/|\*+|\[[^\]/]+\]|\{-?\d+\.\.-?\d+\}|\{[^{},]*\}|./gs;

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/**
 * Tests paths with `/`, relative to the `.editorconfig`, against a section's name. Its globs are unlike the usual ones:
 * `**` crosses folders anywhere, `{1..12}` is a range of numbers, and a name without `/` matches at any depth.
 */
export function sectionMatcher(name: string): (path: string) => boolean {
  const glob = name.includes("/") ? name.replace(/^\/?/, "/") : `/**/${name}`;
  const ranges: number[][] = [];
  let depth = 0;
  const source = glob.replace(TOKEN, (token) => {
    if (token === "/**/") return "/(?:.*/)?";
    if (token[0] === "*") return token === "*" ? "[^/]*" : ".*";
    if (token === "?") return "[^/]";
    if (/^\[.+\]$/.test(token)) return token.replace(/^\[\^/, "[\\^").replace(/^\[!/, "[^");
    if (/^\{-?\d+\.\.-?\d+\}$/.test(token)) {
      ranges.push(token.slice(1, -1).split("..").map(Number));
      return "(-?\\d+)";
    }
    if (token === "{") depth++;
    else if (token === "}" && depth > 0) depth--;
    else if (token !== "," || depth === 0) return literally(token.replace(/^\\(?=.)/, ""));
    return token === "{" ? "(?:" : token === "}" ? ")" : "|";
  });
  let pattern: RegExp;
  try {
    pattern = new RegExp(`^${source}$`, "s");
  } catch {
    // An unclosed brace or a backward class; editors pass over such a section too.
    return () => false;
  }
  return (path) => {
    const numbers = pattern.exec(`/${path}`)?.slice(1);
    const inRange = ([low = 0, high = 0]: number[], index: number): boolean =>
      numbers?.[index] === undefined || (Number(numbers[index]) >= low && Number(numbers[index]) <= high);
    return numbers !== undefined && ranges.every(inRange);
  };
}
