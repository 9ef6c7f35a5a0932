import { Prefilter } from "../src/check/bulk/prefilter.ts";
import { repeatKey } from "../src/model/repeat-key.ts";

export const utf8Text = (text) => ({ bytes: Buffer.from(text), latin1: Buffer.from(text).toString("latin1") });

/** Gives the function that skims a text: its remarks by their keys, or nothing when the skimmer is unsure. */
export function skimmerFor(schema, options = {}) {
  const prefilter = new Prefilter({ ...options, tier: "skim" }, schema);
  return (text) => {
    const encoded = utf8Text(text);
    const isSure = prefilter.skim(encoded, 0) === encoded.bytes.length;
    return isSure ? prefilter.remarks.map(repeatKey).sort() : undefined;
  };
}

export const skims = (schema, text, options) => skimmerFor(schema, options)(text)?.length === 0;
