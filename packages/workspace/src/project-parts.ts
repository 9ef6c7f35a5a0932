import type { Catalogs } from "./catalog/catalogs.ts";
import type { Context } from "./context.ts";
import type { Project } from "./project-types.ts";
import type { SchemaHost } from "./schemas/host.ts";

/** A project with the parts that only this package's own commands need. */
export interface ProjectParts extends Project {
  readonly context: Context;
  readonly host: SchemaHost;
  catalogs(): Promise<Catalogs>;
}
