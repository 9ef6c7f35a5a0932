import { createFixtureTest, mayBeFixture } from "./files/fixtures.ts";
import { pathInProject } from "./files/path-in-project.ts";
import type { Project } from "./project-types.ts";

/** Tests absolute paths for being test data that neither a flag nor the config asks to have checked. */
export function unclaimedFixtures(project: Project, wanted = project.config.fixtures): (path: string) => boolean {
  if (wanted === "check" || project.settings.schema || project.settings.asSchema) return () => false;
  const isFixture = createFixtureTest();
  return (path) => {
    const steps = pathInProject(project.projectRoot, path);
    if (!mayBeFixture(steps) || !isFixture(path, steps)) return false;
    return !project.isListed(path);
  };
}
