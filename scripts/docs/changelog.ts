import { portablePath } from '../workspace/paths.ts';
import type { Page } from './page.ts';

const RECORD_OF_CHANGES =
  /(?:^|\/)(?:change(?:logs?|s)|history|news|release(?:s|.?notes))(?![a-z])/i;

/** A changelog, or a page in a folder of them. It speaks of the past, and nobody revises old entries. */
export function isChangelog({ file, project }: Page): boolean {
  return RECORD_OF_CHANGES.test(portablePath(project.root, file.path));
}
