const SCHEMASTORE = /^((www|json)\.)?schemastore\.org$/;
const GITHUB = /^(raw\.githubusercontent\.com|github\.com)$/;

export const isSchemaStore = ({ host }: URL): boolean => SCHEMASTORE.test(host);

/** The public servers that hold the default catalog and most of its schemas. No stranger decides what their names mean. */
export const isCatalogHost = (url: URL): boolean => isSchemaStore(url) || GITHUB.test(url.host);
