// The mistakes that run.mjs plants. Each takes a file's lines and the index of one, and gives the changed lines, or
// nothing if it cannot be made there. `meant` is what a fix should give, if not the lines as they were.

const indentOf = (line) => line.search(/\S/);
const PAIR = /^( *(?:- +)?[\w-]+): (\w[^#:'"]*)$/;
const SETTING = /^(\s*[\w.-]+ = )"([^"\\#]+)"$/;

function onLine(pattern, replacement, meant) {
  return (lines, at) =>
    pattern.test(lines[at]) && {
      lines: lines.with(at, lines[at].replace(pattern, replacement)),
      meant: meant && lines.with(at, lines[at].replace(pattern, meant)),
    };
}

const unquoted = (before) => onLine(PAIR, `$1: ${before}$2`, `$1: '${before}$2'`);

/** Moves a key and all that is under it. */
function level(by) {
  return (lines, at) => {
    const column = indentOf(lines[at]);
    if (!/^ *[\w-]+:(?: |$)/.test(lines[at]) || column + by < 0) return undefined;
    const isInside = (line) =>
      !line.trim() || indentOf(line) > column || (indentOf(line) === column && /^ *- /.test(line));
    let end = at + 1;
    while (end < lines.length && isInside(lines[end])) end++;
    const moved = (line) => (line.trim() ? " ".repeat(indentOf(line) + by) + line.trimStart() : line);
    return { lines: lines.map((line, index) => (index >= at && index < end ? moved(line) : line)) };
  };
}

function repeatedHeader(lines, at) {
  const header = lines.slice(0, at).findLast((line) => line.startsWith("["));
  const fits = /^\[[^[]/.test(header ?? "") && /^[\w-]+ = /.test(lines[at]) && /^[\w-]+ = /.test(lines[at - 1]);
  return fits && { lines: lines.toSpliced(at, 0, header) };
}

/** The line that opens the object or list around a line. */
function ownerOf(lines, at) {
  return lines.findLastIndex((line, index) => index < at && line.trim() && indentOf(line) < indentOf(lines[at]));
}

/** A validator that misses the key may as well point to its object. */
const inObject = (plant) => (lines, at) => {
  const planted = plant(lines, at);
  return planted && { ...planted, alsoRight: ownerOf(lines, at) };
};

/** A list that is left open over several lines may be reported where it opens. */
const openList = (lines, at) =>
  /^\s*\]$/.test(lines[at])
    ? { lines: lines.with(at, ""), alsoRight: lines.slice(0, at).findLastIndex((line) => line.endsWith("[")) }
    : onLine(/(?<= = \[.*)\]$/, "")(lines, at);

export const KINDS = {
  json: {
    "a misspelt key": inObject(onLine(/^(\s*"[a-z]{2})([a-z])(?!\2)([a-z])(?=\w+":)/, "$1$3$2")),
    "a misspelt value": onLine(/(?<=: "[a-z]{2})([a-z])(?!\1)([a-z])(?=\w+",?$)/, "$2$1"),
    "a number in quotes": onLine(/(?<=": )(\d+|true|false)(?=,?$)/, '"$1"'),
    "a number for text": onLine(/(?<=": )"[^"\\]*"(?=,?$)/, "42"),
    "a missing key": inObject(onLine(/^\s*"[^"]+": [^[{]+,$/, "")),
  },
  yaml: {
    "one space more": onLine(/^( *)(?=[\w-]+:|- )/, "$1 "),
    "two spaces more": onLine(/^( *)(?=[\w-]+:|- )/, "$1  "),
    "one space less": onLine(/^ ( *)(?=[\w-]+:|- )/, "$1"),
    "two spaces less": onLine(/^ {2}( *)(?=[\w-]+:|- )/, "$1"),
    "a level in": level(2),
    "a level out": level(-2),
    "a tab": onLine(/^ {2}( *)(?=[\w-]+:|- )/, "\t$1"),
    "no dash": onLine(/^( *)- (?=\S)/, "$1  "),
    "no space after a dash": onLine(/^( *)- (?=\S)/, "$1-"),
    "no space after a colon": onLine(/^( *(?:- +)?[\w-]+): (?=\S)/, "$1:"),
    "no colon": onLine(/^( *(?:- +)?[\w-]+): (?=\S)/, "$1 "),
    "no colon after a parent": onLine(/^( *(?:- +)?[\w-]+):$/, "$1"),
    "an open quote": onLine(/(?<=[:-] (["'])[^"']+)\1$/, ""),
    "an open bracket": onLine(/(?<=[:-] \[.*)\]$/, ""),
    "@ without quotes": unquoted("@"),
    "* without quotes": unquoted("*."),
    "{{ without quotes": unquoted("{{ root }}/"),
    "a colon without quotes": onLine(/^( *(?:[\w-]+:|-) )([a-z]\w*) ([^#:'"]+)$/i, "$1$2: $3", "$1'$2: $3'"),
  },
  toml: {
    "a colon for =": onLine(/^(\s*[\w.-]+) = /, "$1: "),
    "no closing quote": onLine(SETTING, '$1"$2'),
    "no opening quote": onLine(SETTING, '$1$2"'),
    "no quotes": onLine(SETTING, "$1$2"),
    "an open header": onLine(/^(\[.*)\]$/, "$1"),
    "an open bracket": openList,
    "single brackets": onLine(/^\[(\[.*\])\]$/, "$1"),
    "a repeated header": repeatedHeader,
  },
};
