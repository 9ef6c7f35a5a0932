import { statSync } from "node:fs";
import nativePath from "node:path";

/** What `ignoresCase` needs of the file system. */
export interface Disk {
  readonly path: Pick<typeof nativePath, "basename" | "dirname" | "join">;
  /** The same for all names of one file, and nothing where there is none. */
  idOf(path: string): string | undefined;
}

const NATIVE: Disk = {
  path: nativePath,
  idOf(path) {
    try {
      const { dev, ino } = statSync(path, { bigint: true });
      return `${dev}:${ino}`;
    } catch {
      return undefined;
    }
  },
};

/** Whether the disk that holds `existing` takes `A` and `a` for one name. The platform does not tell: each has both kinds. */
export function ignoresCase(existing: string, disk: Disk = NATIVE): boolean {
  const { basename, dirname, join } = disk.path;
  const [folder, name] = [dirname(existing), basename(existing)];
  const other = name.replace(/[a-z]/i, (letter) => (letter < "a" ? letter.toLowerCase() : letter.toUpperCase()));
  if (other === name) return folder !== existing && ignoresCase(folder, disk);
  const id = disk.idOf(join(folder, other));
  return id !== undefined && id === disk.idOf(existing);
}
