/** RFC 6901. */
export const isJsonPointer = (text: string): boolean => (text === "" || text[0] === "/") && !/~(?![01])/.test(text);

function relativePointer(origin: RegExp): (text: string) => boolean {
  return (text) => {
    const rest = text.replace(origin, "");
    return rest.length < text.length && (rest === "#" || isJsonPointer(rest));
  };
}

export const isRelativePointer = relativePointer(/^(?:0|[1-9]\d*)/);
/** Since 2020-12 the origin may also step to a neighbouring item: `0-1/name`. */
export const isRelativePointerWithIndex = relativePointer(/^(?:0|[1-9]\d*)(?:[+-](?:0|[1-9]\d*))?/);
