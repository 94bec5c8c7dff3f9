import { isUtf16 } from '../../../syntax/encoding.ts';
import { saveAsUtf8 } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { instructionFiles } from '../../subjects/instructions.ts';

export default defineRule({
  id: 'memory-utf16',
  severity: 'error',
  loses: 'component',
  summary: 'A memory or imported file is saved as UTF-16.',
  reason:
    'Claude Code reads every file as UTF-8. UTF-16, which Windows PowerShell writes with ">", ' +
    'arrives with a zero byte beside each letter, and its imports are not recognised.',
  on: instructionFiles,
  check({ file }, { report, setup }) {
    // A rule is checked with the other files that have frontmatter.
    if (!isUtf16(file.encoding) || setup.rules.some((rule) => rule.file === file)) return;
    report({
      file,
      message:
        'This file is saved as UTF-16, so its text does not reach Claude intact. Save it as UTF-8.',
      fix: saveAsUtf8(file),
    });
  },
});
