import { project } from "../support/cli.ts";

const SERVICE_SCHEMA = {
  type: "object",
  properties: { name: { type: "string" }, port: { type: "integer" }, legacy: { deprecated: true } },
  additionalProperties: false,
};

/** A project whose config gives every file in `conf/` the service schema. */
export const services = (files = {}, config = {}) =>
  project({
    "schemafit.json": { catalogs: [], schemas: [{ files: ["conf/**"], schema: "service.schema.json" }], ...config },
    "service.schema.json": SERVICE_SCHEMA,
    ...files,
  });

export const statuses = (report) => Object.fromEntries(report.files.map(({ file, status }) => [file, status]));

export const places = (report) => report.diagnostics.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
