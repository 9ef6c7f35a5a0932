/**
 * Who asked for an address, which decides what it may reach.
 * - `user`: a flag, the config, or a local schema that one of those named.
 * - `document`: a file under check, or a local schema that such a file named.
 * - `remote`: a remote schema or a catalog.
 */
export type Trust = "user" | "document" | "remote";

export interface SchemaText {
  readonly text: string;
  /** Where the text came from, when redirects led elsewhere. */
  readonly uri?: string;
}

/** Everything that `core` needs from the outside world. */
export interface Host {
  /**
   * Reads an absolute address that has no fragment. Gives nothing when no such file or page exists, and rejects with
   * a message for the user when it cannot or may not be read.
   */
  readSchema(uri: string, trust: Trust): Promise<SchemaText | undefined>;
  /** The data files in a local folder, or the file itself; nothing when there is neither. */
  listFiles?(uri: string, trust: Trust, deep: boolean): Promise<readonly string[] | undefined>;
  /** How to show an address to the user; the address itself by default. */
  displayName?(uri: string): string;
  /** Advice to go with the error for an address at which nothing was found. */
  helpForMissing?(uri: string): string | undefined;
  /** Tells the user something that is no result; of the messages on one topic, the first is enough. */
  notice?(message: string, topic: string): void;
}
