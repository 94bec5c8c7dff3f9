import { readFrontmatter } from '../../../host/frontmatter.ts';
import { saveAsUtf8 } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { brokenFences } from '../../subjects/definitions.ts';
import { gravityOf, lossOf, reviving } from './frontmatter-loss.ts';

export default defineRule({
  id: 'frontmatter-utf16',
  severity: 'error',
  loses: 'component',
  summary: 'A skill, command, agent, style or rule is saved as UTF-16.',
  reason:
    'Claude Code reads these files as UTF-8. In UTF-16, which Windows PowerShell writes by ' +
    'default, it finds no frontmatter and the text arrives garbled.',
  on: brokenFences('utf16'),
  check(definition, { report, setup }) {
    const { file } = definition;
    const { fields } = readFrontmatter({ ...file, encoding: 'utf-8' });
    const loss = file.text.startsWith('---') ? `${lossOf(definition, setup)} ` : '';
    report({
      file,
      message: `${loss}The file is UTF-16, which Claude Code garbles. Save it as UTF-8.`,
      loses: gravityOf(definition, setup),
      fix: reviving(saveAsUtf8(file), fields, definition, setup),
    });
  },
});
