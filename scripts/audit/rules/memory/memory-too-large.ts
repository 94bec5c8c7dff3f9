import { isOversized } from '../../../workspace/loading/import-graph.ts';
import { defineRule } from '../../rule.ts';
import { instructionFiles } from '../../subjects/instructions.ts';

export default defineRule({
  id: 'memory-too-large',
  severity: 'error',
  loses: 'component',
  summary: 'A memory, rule or imported file is over 4 MiB.',
  reason: 'Claude Code never shortens such a file. Past 4 MiB it skips all of it, silently.',
  on: instructionFiles,
  check({ file }, { report }) {
    if (!isOversized(file)) return;
    report({
      file: file.path,
      message:
        'This file is over 4 MiB, so none of it is loaded. Keep the instructions, and move the bulk to a file that Claude reads when it needs to.',
    });
  },
});
