// Builds all that the package ships: the CLI, the library, and the files that go with them.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { metafile } from "./build.mjs";
import { buildLibrary } from "./build-library.mjs";
import { thirdPartyNotices } from "./notices.mjs";
import { inRepository } from "./repository.mjs";

const cli = inRepository("packages/cli");

writeFileSync(inRepository("THIRD-PARTY-NOTICES.txt"), thirdPartyNotices([metafile, await buildLibrary()], cli));

// npm packs the root for Git installs and pre-commit. With these copies, packages/cli packs to the same package.
for (const name of ["schemas", "LICENSE", "README.md", "THIRD-PARTY-NOTICES.txt"]) {
  rmSync(join(cli, name), { recursive: true, force: true });
  cpSync(inRepository(name), join(cli, name), { recursive: true });
}
