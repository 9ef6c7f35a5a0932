import { createChecker } from "@schemafit/core";
import { resolveUri } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import { assertOptions, CHECK_TEXT_RULES, loaderOptions } from "./options.ts";
import type { CheckResult, CheckTextOptions, Host } from "./types.ts";

const NO_HOST: Host = { readSchema: () => Promise.reject(new Error("checkText was given no host to read it with")) };

/** Checks a text as `schemafit check` checks a file: syntax, schema and lint rules, with lines, columns and fixes. */
export async function checkText(text: string, options: CheckTextOptions): Promise<CheckResult> {
  const { file, host = NO_HOST, syntax, rules, strict } = options ?? {};
  if (typeof text !== "string" || typeof file !== "string")
    throw new JobError("checkText takes a string, and options with a file name");
  assertOptions(options, CHECK_TEXT_RULES);
  const uri = options.uri ?? `file:///${file.split(/[\\/]/).filter(Boolean).map(encodeURIComponent).join("/")}`;
  const assigned =
    options.schema === undefined
      ? []
      : [{ uri: resolveUri(options.schema, uri) ?? options.schema, reason: "the schema option" }];
  const checker = createChecker(host, { ...loaderOptions(options), rules, strict });
  const { status, schema, diagnostics } = await checker.check({
    uri,
    file,
    text: text.replace(/^\uFEFF/, ""),
    syntax,
    assigned,
  });
  return {
    file,
    status,
    ...(schema && { schema }),
    diagnostics: diagnostics.map(({ uri: _, unplaced: __, ...shown }) => shown),
  };
}
