import type { NeighbourFile } from "../model/kind.ts";
import { resolveUri } from "../schema/uri.ts";
import type { Subject } from "./kind.ts";

/** The file at a path that is relative to the subject's folder. */
export function neighbour({ source }: Subject, path: string): NeighbourFile | undefined {
  const uri = source.neighbours && resolveUri(path, source.uri);
  return uri ? source.neighbours?.read(uri) : undefined;
}

/** The nearest file of this name in the subject's folder or above it, within the project. */
export function findAbove(subject: Subject, name: string): NeighbourFile | undefined {
  const depth = subject.path.split("/").length - 1;
  for (let level = 0; level < depth; level++) {
    const found = neighbour(subject, "../".repeat(level) + name);
    if (found) return found;
  }
  return undefined;
}
