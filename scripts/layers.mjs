// Divides the modules into layers, one file each, so that a run reads only the code that it uses and none is built twice.

/** A module and all that it needs at once, from esbuild's `metafile.inputs`. */
function closureOf(inputs, root) {
  const found = new Set([root]);
  for (const path of found) {
    for (const each of inputs[path].imports)
      if (each.path in inputs && each.kind !== "dynamic-import") found.add(each.path);
  }
  return [...found];
}

function nameOf(path, taken) {
  const parts = path.replace(/\.\w+$/, "").split("/");
  const base = parts
    .slice(-2)
    .join("-")
    .replace(/[^\w-]/g, "");
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base}-${count}`;
  return name;
}

/** Gives each module's layer. The first holds all that `startUp` needs; the others, modules that are needed together. */
export function assignLayers(inputs, startUp, otherEntries) {
  const layerOf = new Map(startUp.flatMap((root) => closureOf(inputs, root)).map((path) => [path, "main"]));
  const lazy = Object.values(inputs).flatMap(({ imports }) =>
    imports.filter(({ kind, path }) => kind === "dynamic-import" && path in inputs),
  );
  const neededBy = new Map();
  for (const root of [...new Set([...otherEntries, ...lazy.map(({ path }) => path)])].sort()) {
    for (const path of closureOf(inputs, root))
      if (!layerOf.has(path)) neededBy.set(path, `${neededBy.get(path) ?? ""} ${root}`);
  }
  const names = new Map();
  for (const [path, roots] of neededBy) {
    if (!names.has(roots)) names.set(roots, nameOf(path, new Set(names.values())));
    layerOf.set(path, names.get(roots));
  }
  return layerOf;
}
