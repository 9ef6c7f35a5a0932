import type { SchemaText } from "@schemafit/core";

/** Ours, or the published package's copy wherever it is kept: in node_modules, or on a CDN with a version. */
const OWN_ADDRESS = /(?:^schemafit:\/\/|\/schemafit(?:@[^/]+)?)\/schemas\/([a-z-]+)\.schema\.json$/;

export const isOwnSchema = (uri: string): boolean => OWN_ADDRESS.test(uri);

export async function readOwnSchema(uri: string): Promise<SchemaText | undefined> {
  const name = OWN_ADDRESS.exec(uri)?.[1];
  if (!name) return undefined;
  try {
    const bundled: { default: unknown } = await import(`../../../../schemas/${name}.schema.json`);
    return { text: JSON.stringify(bundled.default, null, 2) };
  } catch {
    return undefined;
  }
}
