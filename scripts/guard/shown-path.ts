import { isWithin, portablePath } from '../workspace/paths.ts';

/** How a reason names a file: from the project's root, or in full if it lies outside. */
export function shownPath(root: string, path: string): string {
  return isWithin(root, path) ? portablePath(root, path) : path;
}
