import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;

function bundledFolders(metafiles) {
  const paths = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  return new Set(paths.flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => LEGAL_FILE.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} is bundled, but states no licence`);
    const by = author ? ` by ${author.name ?? author}` : "";
    texts.push(`Published${by} under https://spdx.org/licenses/${license}.html; the package holds no copy of it.`);
  }
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
}

/** The licences of all packages with code in esbuild's bundles; the metafiles' paths start at `workingFolder`. */
export function thirdPartyNotices(metafiles, workingFolder) {
  const notices = [...bundledFolders(metafiles)].map((folder) => noticeOf(resolve(workingFolder, folder)));
  const parts = ["schemafit contains code from these packages.", ...new Set(notices.sort())];
  return `${parts.join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
