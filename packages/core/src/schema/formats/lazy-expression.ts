/** An expression built on first use: the engine looks up the `\p{…}` tables of a literal as soon as it reads the file. */
export function lazyExpression(source: string): (text: string) => boolean {
  let expression: RegExp | undefined;
  return (text) => {
    expression ??= new RegExp(source, "u");
    return expression.test(text);
  };
}
