import { defineRule } from '../../rule.ts';
import { configuredScripts } from '../../subjects/launches.ts';
import { repoint } from './rewrite.ts';
import { startsWithBareRoot } from './whereabouts.ts';

export default defineRule({
  id: 'hook-path-unquoted',
  severity: 'suggestion',
  loses: 'component',
  summary: 'A path that starts with the project or plugin folder is not in quotes.',
  reason:
    'It works until someone keeps the project, or has a home folder, under a name with a space. ' +
    '"claude plugin validate --strict" rejects an unquoted ${CLAUDE_PLUGIN_ROOT}.',
  on: configuredScripts,
  check(script, { report }) {
    if (!startsWithBareRoot(script.word)) return;
    const isPlain = script.word.pieces.every(({ kind }) => kind !== 'dynamic');
    report({
      file: script.launch.file,
      at: script.at,
      message: 'This fails in a folder whose path holds a space. Put the path in double quotes.',
      fix: isPlain ? repoint(script, script.word.value) : undefined,
    });
  },
});
