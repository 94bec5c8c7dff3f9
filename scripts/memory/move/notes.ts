// What the user should know before agreeing to a move.
import { basename } from 'node:path';
import type { MoveRequest } from './request.ts';

interface Circumstances {
  /** The path of the file that holds the section. */
  source: string;
  isAlwaysOn: boolean;
  hasImports: boolean;
}

export function notesOn(
  { to, description }: MoveRequest,
  { source, isAlwaysOn, hasImports }: Circumstances,
): string[] {
  return [
    isAlwaysOn &&
      'A rule without paths loads in every session, so this saves nothing. Add --paths to load it only with those files.',
    hasImports &&
      !isAlwaysOn &&
      'Its imports become links, which Claude follows when it needs them.',
    to === 'skill' &&
      description === undefined &&
      'Claude picks a skill by its description alone. Say when to use it with --description.',
    to !== 'doc' &&
      basename(source) === 'AGENTS.md' &&
      'Other tools that read AGENTS.md will no longer see this section. With --to doc, they would.',
    source.endsWith('.local.md') &&
      'The section is personal, and its new file is not: keep that out of git.',
  ].filter((note) => note !== false);
}
