import { portablePath } from '../workspace/paths.ts';
import type { Page } from './page.ts';

const HISTORY = /(?:^|\/)(?:change(?:logs?|s)|history|news|release(?:s|.?notes))(?![a-z])/i;

/** A changelog, or a page in a folder of them. It speaks of the past, and nobody revises old entries. */
export function isChangelog({ file, project }: Page): boolean {
  return HISTORY.test(portablePath(project.root, file.path));
}
