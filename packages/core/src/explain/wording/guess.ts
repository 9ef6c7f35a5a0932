import type { Caveat } from "../caveat.ts";
import { quote } from "../phrases.ts";

/** The words for a key that may be a slip for another. */
export function guessWords(written: string, meant: string, caveat?: Caveat): { message: string; help: string } {
  const choices = caveat?.kind === "rival" ? `${quote(meant)} or ${quote(caveat.rival)}` : quote(meant);
  const helps: Record<Caveat["kind"], string> = {
    misfit: `rename it to ${choices}, and change its value, which does not fit that key as it is`,
    "other-word": `if so, rename it to ${choices}; if not, remove it`,
    rival: "rename it to one of them",
  };
  return {
    message: `${quote(written)} is not a known key here; did you mean ${choices}?`,
    help: caveat ? helps[caveat.kind] : `rename it to ${choices}`,
  };
}
