import type { Doubt } from "../doubt.ts";
import { quote } from "../phrases.ts";

/** The words for a key that may be a slip for another. */
export function guessWords(written: string, meant: string, doubt?: Doubt): { message: string; help: string } {
  const choices = doubt?.kind === "rival" ? `${quote(meant)} or ${quote(doubt.rival)}` : quote(meant);
  const helps: Record<Doubt["kind"], string> = {
    misfit: `rename it to ${choices}, and change its value, which does not fit that key as it is`,
    "other-word": `if so, rename it to ${choices}; if not, remove it`,
    rival: "rename it to one of them",
  };
  return {
    message: `${quote(written)} is not a known key here; did you mean ${choices}?`,
    help: doubt ? helps[doubt.kind] : `rename it to ${choices}`,
  };
}
