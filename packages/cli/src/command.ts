export interface Flag {
  /** One line for `--help` and shell completion. */
  readonly help: string;
  /** The value's name in `--help`, such as `FILE`; a flag without one is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** The value is a whole number, at least this. */
  readonly minimum?: number;
  readonly multiple?: true;
  readonly short?: string;
}

export type Flags = Readonly<Record<string, Flag>>;

type OneValue<F extends Flag> = F extends { choices: readonly (infer Choice)[] }
  ? Choice
  : F extends { minimum: number }
    ? number
    : F extends { value: string }
      ? string
      : boolean;

export type FlagValues<F extends Flags> = {
  readonly [Name in keyof F]?: F[Name] extends { multiple: true } ? OneValue<F[Name]>[] : OneValue<F[Name]>;
};

export type ExitStatus = 0 | 1 | 2;

/** One object feeds the argument parser, `--help`, shell completion and the reference page. */
export interface Command<F extends Flags = Flags> {
  /** What follows the command's name, such as `[paths…]`. */
  readonly usage: string;
  readonly flags: F;
  readonly examples: readonly { readonly command: string; readonly does: string }[];
  /** Throws a `JobError` when the job cannot be done; `main` prints it and exits with 2. */
  run(positionals: string[], flags: FlagValues<F>): Promise<ExitStatus>;
}

export function defineCommand<const F extends Flags>(command: Command<F>): Command<F> {
  return command;
}
