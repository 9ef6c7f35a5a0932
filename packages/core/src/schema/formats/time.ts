// RFC 3339: section 5.6 for times, appendix A for durations.
import { isDate } from "./base.ts";

const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
const DATE_TIME_WITHOUT_LEAPS =
  /^\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)[Tt](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
const DURATION =
  /^P(?:\d+W|(?!$)(?:\d+D|\d+M(?:\d+D)?|\d+Y(?:\d+M(?:\d+D)?)?)?(?:T(?:\d+S|\d+M(?:\d+S)?|\d+H(?:\d+M(?:\d+S)?)?))?)$/;
const MINUTES_A_DAY = 24 * 60;

const minutesOf = (clock: string): number => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5));

export function isTime(text: string): boolean {
  if (!TIME.test(text)) return false;
  if (!text.startsWith("60", 6)) return true;
  // A leap second ends the day in UTC.
  const offset = /z$/i.test(text) ? 0 : minutesOf(text.slice(-5)) * (text.at(-6) === "-" ? -1 : 1);
  return (minutesOf(text) - offset + 1) % MINUTES_A_DAY === 0;
}

export function isDateTime(text: string): boolean {
  if (DATE_TIME_WITHOUT_LEAPS.test(text)) return true;
  return (text[10] === "T" || text[10] === "t") && isDate(text.slice(0, 10)) && isTime(text.slice(11));
}

export const isDuration = (text: string): boolean => DURATION.test(text);
