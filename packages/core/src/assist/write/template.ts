/** A place that the cursor visits after an insertion, with the text that stands there at first. */
export interface Stop {
  readonly stop: number;
  readonly text: string;
}

/** Text to insert. Editors without snippets get `plainText` of it. */
export type Template = readonly (string | Stop)[];

export const stop = (text = ""): Stop => ({ stop: 1, text });

export const plainText = (template: Template): string =>
  template.map((part) => (typeof part === "string" ? part : part.text)).join("");

export const joined = (templates: readonly Template[], separator: string): Template =>
  templates.flatMap((template, index) => (index === 0 ? template : [separator, ...template]));

const SNIPPET_PART = /\\([$}\\])|\$(\d+)|\$\{(\d+)(?::((?:\\.|[^\\}])*)|\|([^,|]*)[^|]*\|)?\}|[^$\\]+|./gs;

/** Reads the `$1`, `${1:text}` and `${1|a,b|}` of a schema's snippets. Variables stay text. */
export function parseTemplate(snippet: string): Template {
  return [...snippet.matchAll(SNIPPET_PART)].map(([whole, escaped, bare, braced, text, choice]) => {
    const number = bare ?? braced;
    if (number === undefined) return escaped ?? whole;
    return { stop: Number(number), text: (text ?? choice ?? "").replace(/\\([$}\\])/g, "$1") };
  });
}

/** Numbers the stops in the order of the text. */
export function numbered(template: Template): Template {
  let count = 0;
  return template.map((part) => (typeof part === "string" ? part : { ...part, stop: ++count }));
}
