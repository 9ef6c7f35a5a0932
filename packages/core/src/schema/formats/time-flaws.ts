// Texts that ISO 8601, a database or a programming language calls a time or a duration, and RFC 3339 does not.
import { isDateTime, isDuration, isTime } from "./time.ts";

/** The one thing that keeps a text from having its format. */
export interface Flaw {
  /** Follows the name of the value. */
  readonly message: string;
  readonly help: string;
}

interface Slip extends Flaw {
  mend(text: string): string;
}

const CLOCK_SLIPS: readonly Slip[] = [
  {
    message: "has a space where a T must stand",
    help: "put T between the date and the time",
    mend: (text) => text.replace(/^(.{10}) /, "$1T"),
  },
  {
    message: "is missing its seconds",
    help: "add :00 after the minutes",
    mend: (text) => text.replace(/(?<=^|T)\d\d:\d\d(?!:)/i, "$&:00"),
  },
  {
    message: "has an offset that is not of the form +hh:mm",
    help: "write it with a colon and minutes, as in +02:00",
    mend: (text) => text.replace(/(?<=:[\d.]{2,20}[+-]\d\d)(\d\d)?$/, (_, minutes = "00") => `:${minutes}`),
  },
  {
    message: "is missing its time zone offset",
    help: "add Z for UTC, or an offset such as +02:00",
    mend: (text) => text.replace(/(?<=(?:^|T)\d\d:\d\d:[\d.]{2,20})$/i, "Z"),
  },
];

const DURATION_SLIPS: readonly Slip[] = [
  {
    message: "has a fraction, and fractions are not allowed in a duration",
    help: "use whole numbers: PT1H30M for PT1.5H",
    mend: (text) => text.replace(/(?<=\d)[.,]\d+/, ""),
  },
  {
    message: "is negative, which a duration may not be",
    help: "remove the sign",
    mend: (text) => text.replace(/^-/, ""),
  },
  {
    message: "skips a unit, which a duration may not do",
    help: "write the unit with a zero: PT1H0M2S for PT1H2S",
    mend: (text) => text.replace(/Y(?=\d+D)|H(?=\d+S)/g, (unit) => `${unit}0M`),
  },
];

/** Only slips that account for the whole failure are named. */
const flawBy =
  (slips: readonly Slip[], isValid: (text: string) => boolean) =>
  (written: string): Flaw | undefined => {
    let text = written;
    const made = slips.filter(({ mend }) => {
      const before = text;
      text = mend(before);
      return text !== before;
    });
    if (made.length === 0 || !isValid(text)) return undefined;
    return { message: made.map(({ message }) => message).join(" and "), help: made.map(({ help }) => help).join("; ") };
  };

const BY_FORMAT = new Map([
  ["date-time", flawBy(CLOCK_SLIPS, isDateTime)],
  ["time", flawBy(CLOCK_SLIPS, isTime)],
  ["duration", flawBy(DURATION_SLIPS, isDuration)],
]);

export const timeFlaw = (format: string, text: string): Flaw | undefined => BY_FORMAT.get(format)?.(text);
