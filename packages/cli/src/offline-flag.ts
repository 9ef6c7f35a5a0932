import type { Flags } from "./command.ts";

/** For commands that never connect, so that a script can give every command the same flags. */
export const OFFLINE_FLAG = {
  offline: { help: "changes nothing: this command never opens a connection" },
} as const satisfies Flags;
