import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Host, SchemaText, Trust } from "@schemafit/core";
import { isRemote } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import { pathOf, withoutFragment, withoutSecrets } from "../address.ts";
import { readOwnSchema } from "../config/own-schemas.ts";
import type { Context } from "../context.ts";
import { leadsOut } from "../files/links.ts";
import { isFile, readLocalText } from "../files/local-text.ts";
import { LOCK_NAME } from "../names.ts";
import type { Remote } from "../net/remote.ts";
import { once } from "../once.ts";
import { foreignShareOf, relativePath } from "../paths.ts";
import { hasLostKeywords } from "../schema-signs.ts";
import { filesNamedByUser } from "../untrusted.ts";
import { unlessBroken } from "./crawl.ts";
import type { Lock } from "./lock.ts";
import { type Mirrored, mirrorPaths } from "./mirrors.ts";
import { readUntrustedFile, refuseForeignShare } from "./untrusted-file.ts";

/** Reads a remote address from the first place that has it: a mirror, the vendor folder, the cache, the network. */
export interface SchemaHost extends Host {
  displayName(uri: string): string;
  helpForMissing(uri: string): string | undefined;
  /** The local files that decide what an address gives, whether or not they exist. All of them are safe to look at. */
  pathsBehind(uri: string, trust: Trust): Promise<string[]>;
  mirrorOf(uri: string): Mirrored | undefined;
  lock(): Promise<Lock | undefined>;
  remote(): Promise<Remote>;
  close(): Promise<void>;
}

export function createHost(context: Context): SchemaHost {
  const { settings, config, root, projectRoot, lockFolder } = context;
  const inMirrors = mirrorPaths(config.mirrors ?? {}, root);
  const mirrorOf = (uri: string): Mirrored | undefined => inMirrors(uri).find(({ path }) => isFile(path));
  let opened: Remote | undefined;
  const remote = once(async () => {
    opened = (await import("../net/remote.ts")).createRemote(context);
    return opened;
  });
  const lock = once(async () => {
    if (settings.pins === "renew" || !isFile(join(lockFolder, LOCK_NAME))) return undefined;
    return (await import("./lock.ts")).readLock(lockFolder, settings.cwd);
  });

  const oldLock = once(async () => unlessBroken((await import("./lock.ts")).readLock(lockFolder, settings.cwd)));

  function displayName(uri: string): string {
    const address = withoutFragment(uri);
    const path = pathOf(address);
    return path ? relativePath(settings.cwd, path) + uri.slice(address.length) : withoutSecrets(uri);
  }

  /** `folder` holds the files that an untrusted asker may have. */
  async function readFile(path: string, trust: Trust, folder: string): Promise<SchemaText | undefined> {
    const shown = relativePath(settings.cwd, path) || ".";
    const text =
      context.overlay?.(pathToFileURL(path).href) ??
      (trust === "user" ? readLocalText(path, shown) : await readUntrustedFile(path, shown, folder));
    return text === undefined ? undefined : { text };
  }

  /** A mirror in the checkout may have been replaced by a link to any folder. */
  const boundsOf = ({ folder }: Mirrored): string => (leadsOut(folder, projectRoot) ? projectRoot : folder);

  /** `vendor --update` must not pin an error message in place of a schema. */
  async function refuseIfEmptied(uri: string, { text }: SchemaText): Promise<void> {
    const pin = (await oldLock())?.schemas[withoutSecrets(uri)];
    const old = pin && (await import("./lock.ts")).readPinned(lockFolder, pin);
    if (old && (await hasLostKeywords(uri, old.text, text))) {
      throw new JobError(
        `cannot get ${withoutSecrets(uri)}: the answer has no schema keywords, unlike the pinned copy`,
      );
    }
  }

  async function readVendored(uri: string): Promise<SchemaText | undefined> {
    const pin = (await lock())?.schemas[withoutSecrets(uri)];
    if (!pin) return undefined;
    const { readPinned, pinPath } = await import("./lock.ts");
    const copy = readPinned(lockFolder, pin);
    if (copy || settings.pins) return copy;
    const path = pinPath(lockFolder, pin);
    const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
    throw new JobError(`this copy of ${withoutSecrets(uri)} is missing, or is not what ${LOCK_NAME} pins`, {
      rule: "load/lock",
      place: { file: relativePath(settings.cwd, path), uri: pathToFileURL(path).href, ...start },
      help: "`schemafit vendor` restores it",
    });
  }

  const namedByUser = settings.untrusted ? filesNamedByUser(context) : undefined;
  const granted = (uri: string, asked: Trust): Trust =>
    asked === "user" && namedByUser && !namedByUser.has(pathOf(uri) ?? "") ? "document" : asked;

  async function readSchema(uri: string, asked: Trust): Promise<SchemaText | undefined> {
    const trust = granted(uri, asked);
    const path = pathOf(uri);
    if (path && trust === "remote") {
      throw new JobError(`a remote schema or catalog may not read the local file ${displayName(uri)}`);
    }
    if (path && trust === "document") refuseForeignShare(path, projectRoot);
    if (path) return (await readFile(path, trust, projectRoot)) ?? readOwnSchema(uri);
    const mirrored = mirrorOf(uri);
    if (mirrored) return readFile(mirrored.path, trust, boundsOf(mirrored));
    const own = await readOwnSchema(uri);
    if (own || !isRemote(uri)) return own;
    const found = (await readVendored(uri)) ?? (await (await remote()).read(uri, trust));
    if (found && settings.pins === "renew") await refuseIfEmptied(uri, found);
    return found;
  }

  async function pathsBehind(uri: string, trust: Trust): Promise<string[]> {
    const path = pathOf(uri);
    if (path) return granted(uri, trust) !== "user" && foreignShareOf(path, projectRoot) ? [] : [path];
    const pin = isRemote(uri) ? (await unlessBroken(lock()))?.schemas[withoutSecrets(uri)] : undefined;
    const pinned = pin ? [(await import("./lock.ts")).pinPath(lockFolder, pin)] : [];
    return [...inMirrors(uri).map((each) => each.path), ...pinned];
  }

  return {
    readSchema,
    pathsBehind,
    listFiles: async (uri, _trust, deep) =>
      (await import("./list-files.ts")).listSchemaFiles(uri, deep, displayName(uri), projectRoot),
    displayName,
    notice: context.notice,
    helpForMissing: (uri) => (isRemote(uri) ? opened?.helpForMissing(uri) : undefined),
    mirrorOf,
    lock,
    remote,
    close: async () => opened?.close(),
  };
}
