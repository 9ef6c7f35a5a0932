// Writing a first config.
export { configText, entriesFor } from "../init/config-text.ts";
export { pairFiles } from "../init/pairing.ts";
