/** Levels of lists and objects in one document. Everything that recurses over a value must cope with this many. */
export const MAX_NESTING = 1024;
