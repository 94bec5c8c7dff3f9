import { join, sep } from 'node:path';
import { portablePath } from '../../paths.ts';
import { BUILT } from '../../project/module-name.ts';
import type { Sources } from '../resolver.ts';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.d.ts', '.vue'];
const ENDINGS = [...EXTENSIONS, ...EXTENSIONS.map((extension) => `${sep}index${extension}`)];
const COMPILED = /(\.d\.[cm]?ts|\.[cm]?jsx?)$/;

/** The file that a path stands for: `a.js` may be `a.ts`, and `dist/a.js` is built from `src/a.ts`. */
export function sourceFileAt(
  sources: Pick<Sources, 'project' | 'files'>,
  path: string,
): string | undefined {
  const { project, files } = sources;
  const completed = (written: string): string | undefined => {
    if (files.has(written)) return written;
    const stem = written.replace(COMPILED, '');
    const ending = ENDINGS.find((candidate) => files.has(stem + candidate));
    return ending && stem + ending;
  };
  const unbuilt = (folder: string): string | undefined => {
    const way = portablePath(project.root, path).replace(/(?<=^|\/)lib(?=\/[^/]+$)/, 'dist');
    return BUILT.test(way) ? completed(join(project.root, way.replace(BUILT, folder))) : undefined;
  };
  return completed(path) ?? unbuilt('src') ?? unbuilt('.');
}
