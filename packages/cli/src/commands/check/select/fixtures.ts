import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Project, relativePath, unclaimedFixtures } from "@schemafit/workspace";
import { createFixtureTest, isFixtureFolder, pathInProject } from "@schemafit/workspace/files";
import type { Input } from "../../../inputs.ts";
import type { CheckFlags } from "../flags.ts";

/**
 * The file or folder that each argument names, and whether it is in a fixture folder. A glob names the folder before
 * its first wildcard.
 */
function placesNamed(paths: readonly string[], { projectRoot, settings }: Project): Map<string, boolean> {
  const places = new Map<string, boolean>();
  for (const written of paths.length > 0 ? paths : ["."]) {
    const path = resolve(settings.cwd, written);
    const isGlob = /[*?[{(]/.test(written) && !existsSync(path);
    const place = isGlob ? resolve(settings.cwd, written.replace(/[^/\\]*[*?[{(].*/s, "")) : path;
    places.set(
      place,
      places.get(place) ||
        pathInProject(projectRoot, path)
          .split(/[/{},]/)
          .some(isFixtureFolder),
    );
  }
  return places;
}

/** Marks the test data that no flag, config entry or argument points at. */
export function markFixtures(inputs: Input[], paths: readonly string[], flags: CheckFlags, project: Project): Input[] {
  const wanted = flags.fixtures ?? project.config.fixtures;
  if (wanted === "check" || flags.schema || flags["as-schema"]) return inputs;
  const isFixture = createFixtureTest();
  let places: Map<string, boolean> | undefined;

  /** Only the folders below the nearest argument count: whoever names `tests/data` wants it checked. */
  function isPointedAt(path: string): boolean {
    places ??= placesNamed(paths, project);
    for (let place = path; ; place = dirname(place)) {
      if (places.has(place)) return places.get(place) || !isFixture(path, relativePath(place, path));
      if (dirname(place) === place) return false;
    }
  }

  const isUnclaimed = unclaimedFixtures(project, wanted);
  const isSkipped = ({ path, failure, isStdin }: Input): boolean =>
    !failure && !isStdin && isUnclaimed(path) && (wanted === "skip" || !isPointedAt(path));

  // Nobody pointed at a file that a hook names, or that a search of the whole folder finds.
  const isSweep =
    wanted === "skip" || paths.every((path) => resolve(project.settings.cwd, path) === project.settings.cwd);
  return inputs.map((input) =>
    isSkipped(input) ? { ...input, isFixture: true } : isSweep ? { ...input, isSwept: true } : input,
  );
}
