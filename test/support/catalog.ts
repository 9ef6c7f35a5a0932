export const statuses = ({ report }) => Object.fromEntries(report.files.map(({ file, status }) => [file, status]));

export const closed = (properties, required = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

/**
 * The files of a project whose catalog gives each glob its schema, `store/N.json`. The catalog is long enough to count
 * as one of the whole world's tools.
 */
export function withCatalog(schemas, config = {}) {
  const entries = Object.keys(schemas).map((glob, at) => ({ name: glob, fileMatch: [glob], url: `${at}.json` }));
  const fillers = Array.from({ length: 200 }, (_, at) => ({ name: `tool ${at}`, url: "none.json" }));
  return {
    "schemafit.json": { catalogs: ["store/catalog.json"], ignore: ["store", "schemafit.json"], ...config },
    "store/catalog.json": { schemas: [...entries, ...fillers] },
    ...Object.fromEntries(Object.values(schemas).map((schema, at) => [`store/${at}.json`, schema])),
  };
}
