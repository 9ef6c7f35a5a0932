import { parserOf } from "../json/parser.ts";

export const parser = parserOf("json5");
