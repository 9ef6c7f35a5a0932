import { parserFor } from "../json/parser.ts";

export const parser = parserFor("json5");
