import { join } from 'node:path';
import type { ProjectFiles } from '../../../workspace/project/project-files.ts';

const MANIFESTS = ['package.json', 'Cargo.toml', 'go.mod'];
/** A key in JSON or TOML, or a requirement in go.mod. */
const DEPENDENCY = /"([\w@./-]+)"\s*:|^[ \t]*(?:require )?([\w/.-]+?)(?:\.workspace)? (?:=|v\d)/gm;

/** For each of these packages, the length of the longest chain of the others that it depends on. */
export function packageDepths(project: ProjectFiles, homes: string[]): Map<string, number> {
  const byName = new Map(
    homes.map((home) => [project.packageNameOf(join(project.root, home)), home]),
  );
  const depths = new Map<string, number>();
  const depthOf = (home: string): number => {
    const known = depths.get(home);
    if (known !== undefined) return known;
    // Set first, so that a cycle ends.
    depths.set(home, 0);
    const text = MANIFESTS.map((name) => project.textOf(join(project.root, home, name))).join('\n');
    const used = [...text.matchAll(DEPENDENCY)]
      .flatMap(([, quoted, bare]) => byName.get(quoted ?? bare) ?? [])
      .filter((other) => other !== home);
    const depth = Math.max(0, ...used.map((other) => depthOf(other) + 1));
    depths.set(home, depth);
    return depth;
  };
  return new Map(homes.map((home) => [home, depthOf(home)]));
}
