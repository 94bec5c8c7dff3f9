import { spanAt } from '../../../syntax/span.ts';
import { saveAsUtf8, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { definitions } from '../../subjects/definitions.ts';

/** Windows keeps its quotes and dashes here, where Latin-1 has control characters. */
const WINDOWS_ONLY = /[\x80-\x9f]/;

export default defineRule({
  id: 'frontmatter-latin1',
  severity: 'warning',
  loses: 'detail',
  summary: 'A skill, command, agent, style or rule is not valid UTF-8.',
  reason:
    'Claude Code reads these files as UTF-8. One saved in an older encoding loads, but each ' +
    'accented letter reaches Claude as a replacement character.',
  on: definitions,
  check({ file }, { report }) {
    if (file.encoding !== 'latin-1') return;
    report({
      file,
      at: spanAt(file.text.search(/[\x80-\xff]/), 1),
      message:
        'The file is not UTF-8, so Claude sees "\ufffd" for this character and others like it. ' +
        'Save it as UTF-8.',
      // The bytes do not say which code page they are in.
      fix: WINDOWS_ONLY.test(file.text) ? undefined : unsafe(saveAsUtf8(file)),
    });
  },
});
