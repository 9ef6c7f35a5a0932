import { test } from "vitest";
import { check } from "../../test/check.ts";

const schema = {
  properties: { jobs: { type: "integer" }, mode: { enum: ["fast", "safe"] } },
  additionalProperties: false,
};
const OFF = "# yaml-language-server-disable";

test.each([
  `${OFF}\njobs: many\nmode: «slow»\n`,
  `${OFF}\r\njobs: many\r\n`,
  `${OFF}\n\njobs: «many»\n`,
  `mode: fast ${OFF}\njobs: «many»\n`,
  `${OFF}d\njobs: «many»\n`,
  `${OFF} Incorrect type\njobs: many\n`,
  `${OFF} Incorrect type. Expected "integer"\njobs: many\n`,
  `${OFF} incorrect type\nmode: «slow»\n`,
  `${OFF} Missing property, not accepted\nmode: slow\n`,
  `${OFF} not accepted\njobs: «many»\n`,
  `${OFF} Property colour is not allowed\ncolour: red\n`,
  `${OFF} Property size is not allowed\n«colour»: red\n`,
  `mode: «|»\n  ${OFF}\njobs: «many»\n`,
])("%j", (marked) => check(schema, "a.yaml", marked));
