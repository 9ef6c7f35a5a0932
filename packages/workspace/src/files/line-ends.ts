import { type Encoding, isLittleEndian, unitSize } from "@schemafit/syntax";

const LF = 0x0a;
const CR = 0x0d;

/** Finds line ends in bytes that hold whole code units. */
export interface LineEnds {
  readonly unit: number;
  /** The offset after the first line end at or after `from`, or -1. */
  next(bytes: Buffer, from: number): number;
  /** The offset after the last line end, or 0. */
  last(bytes: Buffer): number;
  count(bytes: Buffer): number;
  endsWithCarriageReturn(bytes: Buffer): boolean;
}

export function lineEndsIn(encoding: Encoding): LineEnds {
  const unit = unitSize(encoding);
  const littleEndian = isLittleEndian(encoding);
  const codeAt = (bytes: Buffer, offset: number): number | undefined => {
    if (unit === 1 || offset < 0 || offset + unit > bytes.length) return unit === 1 ? bytes[offset] : undefined;
    return littleEndian ? bytes.readUIntLE(offset, unit) : bytes.readUIntBE(offset, unit);
  };

  function next(bytes: Buffer, from: number): number {
    for (let offset = from; offset < bytes.length; offset += unit) {
      const code = codeAt(bytes, offset);
      if (code === LF || (code === CR && codeAt(bytes, offset + unit) !== LF)) return offset + unit;
    }
    return -1;
  }

  function last(bytes: Buffer): number {
    if (unit === 1) return Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
    let end = bytes.length;
    while (end > 0 && codeAt(bytes, end - unit) !== LF && codeAt(bytes, end - unit) !== CR) end -= unit;
    return end;
  }

  function count(bytes: Buffer): number {
    let lines = 0;
    if (unit > 1) {
      for (let end = next(bytes, 0); end >= 0; end = next(bytes, end)) lines++;
      return lines;
    }
    for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1)) lines++;
    for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) if (bytes[at + 1] !== LF) lines++;
    return lines;
  }

  return { unit, next, last, count, endsWithCarriageReturn: (bytes) => codeAt(bytes, bytes.length - unit) === CR };
}
