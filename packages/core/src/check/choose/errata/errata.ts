import { own, type Value } from "@schemafit/syntax";
import { applyChange } from "./change.ts";
import { ERRATA, type Erratum } from "./data.ts";

/** SchemaStore serves each schema at several addresses. */
const SCHEMASTORE =
  /^https?:\/\/(?:(?:www\.|json\.)?schemastore\.org|raw\.githubusercontent\.com\/SchemaStore\/schemastore\/master\/src\/schemas\/json)\//;

const canonical = (address: string): string =>
  address
    .replace("/refs/heads/", "/")
    .replace(SCHEMASTORE, "schemastore:")
    .replace(/(\.json)?#?$/, "");

/** Corrects a schema in place, and gives the errata that still had something to correct. A copy is known by its `$id`. */
export function applyErrata(uri: string, schema: Value): Erratum[] {
  const names = [uri, own(schema, "$id")].flatMap((name) => (typeof name === "string" ? canonical(name) : []));
  const errata = ERRATA.find(({ schemas }) => schemas.some((address) => names.includes(canonical(address))))?.errata;
  return errata?.filter(({ changes }) => changes.filter((change) => applyChange(schema, change)).length > 0) ?? [];
}

/** The errata of the schemas that this one refers to, as that of pyproject.toml does to Ruff's. */
export function errataOfParts(uri: string): Erratum[] {
  const isWhole = (address: string): boolean => canonical(address) === canonical(uri);
  return ERRATA.flatMap(({ partOf, errata }) => (partOf?.some(isWhole) ? errata : []));
}
