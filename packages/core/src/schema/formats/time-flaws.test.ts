import { expect, test } from "vitest";
import { timeFlaw } from "./time-flaws.ts";

test.each([
  ["date-time", "2031-02-03T04:05:06", "is missing its time zone offset"],
  ["date-time", "2031-02-03T04:05:06.789", "is missing its time zone offset"],
  ["date-time", "2031-02-03 04:05:06Z", "has a space where a T must stand"],
  ["date-time", "2031-02-03T04:05", "is missing its seconds and is missing its time zone offset"],
  ["date-time", "2031-02-03T04:05:06-0700", "has an offset that is not of the form +hh:mm"],
  ["date-time", "2031-02-30T04:05:06", undefined],
  ["date-time", "2031-02-03", undefined],
  ["time", "04:05:06", "is missing its time zone offset"],
  ["time", "04:05+01:00", "is missing its seconds"],
  ["duration", "P1DT0,25S", "has a fraction, and fractions are not allowed in a duration"],
  ["duration", "-P1D", "is negative, which a duration may not be"],
  ["duration", "P1Y2D", "skips a unit, which a duration may not do"],
  ["duration", "1.5s", undefined],
  ["email", "04:05:06", undefined],
])("the %s %s: %s", (format, text, message) => {
  expect(timeFlaw(format, text)?.message).toBe(message);
});
