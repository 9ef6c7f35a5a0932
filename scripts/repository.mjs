import { fileURLToPath } from "node:url";

/** The absolute path of a file that is named from the repository's root. */
export const inRepository = (path = ".") => fileURLToPath(new URL(`../${path}`, import.meta.url));
