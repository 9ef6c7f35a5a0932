/** The engine's own expression: in Unicode mode where the source allows it. Throws SyntaxError when neither mode does. */
export function nativePattern(source: string): RegExp {
  try {
    return new RegExp(source, "u");
  } catch {
    return new RegExp(source);
  }
}
