import { basename } from 'node:path';
import { count, series } from '../../../syntax/phrases.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { groupBy } from '../../../workspace/group-by.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { defineRule } from '../../rule.ts';
import { importGraph } from '../../subjects/instructions.ts';
import { copies } from './copies.ts';

const GENERATED_NOTICE = /\b(auto-?generated|generated (by|from|file)|do not edit|synced from)\b/i;
const HEADER_LENGTH = 500;
const MAX_NAMED = 3;

export default defineRule({
  id: 'instructions-duplicated',
  severity: 'suggestion',
  loses: 'detail',
  summary: 'Instructions are copied between Claude’s files and those of another tool.',
  reason:
    'Sooner or later one copy is edited and the other is not. Cursor, Copilot and Windsurf read ' +
    'AGENTS.md, and CLAUDE.md can import it with "@AGENTS.md", so one copy serves all. Links, ' +
    'imports and generated files are not counted as copies.',
  on(setup) {
    const byHand = copies(setup).filter(
      ({ file, other, shared }) =>
        shared.some(({ kind }) => kind === 'paragraph') && ![file, other].some(saysItIsGenerated),
    );
    return [...groupBy(byHand, ({ file }) => [file])];
  },
  check([file, found], { report, setup }) {
    const shared = new Set(found.flatMap((copy) => copy.shared));
    const passages = [...shared].filter(({ kind }) => kind === 'paragraph');
    const names = found.map(({ other }) => portablePath(setup.root, other.path));
    const more = names.splice(MAX_NAMED);
    if (more.length > 0) names.push(count(more.length, 'other file'));
    const isReadTwice = found.some(({ other }) => importGraph(setup).find(other.path));
    const remedy = isReadTwice
      ? 'Claude reads both, so delete one copy.'
      : basename(file.path) === 'CLAUDE.md'
        ? 'Keep the shared text in AGENTS.md alone, and import it with "@AGENTS.md".'
        : 'Keep the text in one file, and link to it or import it from the rest.';
    report({
      file,
      at: passages[0]?.span,
      message: `This file shares ${count(passages.length, 'passage')} with ${series(names)}. ${remedy}`,
    });
  },
});

function saysItIsGenerated({ text }: SourceFile): boolean {
  return GENERATED_NOTICE.test(text.slice(0, HEADER_LENGTH));
}
