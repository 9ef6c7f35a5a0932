import type { Memento } from "vscode";

const KEY = "pickedSchemas";

/** The schemas picked for single documents, by the document's address. They last as long as the workspace. */
export class Picks {
  constructor(private readonly state: Memento) {}

  all(): [uri: string, schema: string][] {
    return Object.entries(this.state.get<Record<string, string>>(KEY, {}));
  }

  has(uri: string): boolean {
    return this.all().some(([each]) => each === uri);
  }

  /** Without a schema, the choice is the project's again. */
  async set(uri: string, schema: string | undefined): Promise<void> {
    const others = this.all().filter(([each]) => each !== uri);
    await this.state.update(KEY, Object.fromEntries(schema ? [...others, [uri, schema]] : others));
  }
}
