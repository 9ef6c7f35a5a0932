import { execFile } from "node:child_process";
import { type LookupAddress, promises } from "node:dns";
import { isIP } from "node:net";

const SCRIPT = `require("dns").lookup(process.argv[1], { all: true }, (error, found) =>
  console.log(JSON.stringify(found ?? { code: error.code })))`;

/** Node cannot exit while the system looks a name up, which takes long on a dead network; a child can be killed. */
function lookUpInChild(name: string, signal: AbortSignal): Promise<LookupAddress[]> {
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1", NODE_OPTIONS: "", NODE_EXTRA_CA_CERTS: undefined };
  const options = { env, signal, killSignal: "SIGKILL", windowsHide: true } as const;
  return new Promise<string>((done, fail) => {
    execFile(process.execPath, ["-e", SCRIPT, "--", name], options, (error, text) =>
      error ? fail(error) : done(text),
    );
  })
    .then((text): LookupAddress[] | { code: string } => JSON.parse(text))
    .then(
      (answer) => (Array.isArray(answer) ? answer : Promise.reject(answer)),
      (error) => (signal.aborted ? Promise.reject(error) : promises.lookup(name, { all: true })),
    );
}

/** An IPv6 address comes without the brackets that it has in a URL. */
export const hostnameOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, "");

/** With `cancelBy`, the process is sure to be free to exit as soon as that signal fires. */
export async function lookUp(url: URL, cancelBy?: AbortSignal): Promise<LookupAddress[]> {
  const name = hostnameOf(url);
  if (isIP(name)) return [{ address: name, family: isIP(name) }];
  return cancelBy ? lookUpInChild(name, cancelBy) : promises.lookup(name, { all: true });
}
