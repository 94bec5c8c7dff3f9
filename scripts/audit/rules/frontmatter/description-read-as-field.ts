import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { strayKeysOf } from './stray-keys.ts';

const proseKeys = strayKeysOf('prose');

export default defineRule({
  id: 'description-read-as-field',
  severity: 'warning',
  loses: 'detail',
  summary: 'A line of the description is read as a field of its own.',
  reason:
    'An unindented line with a colon, such as `Use when: ...` or `user: ...`, starts a new key. ' +
    'The frontmatter parses, but the description ends above that line.',
  on: (setup) =>
    proseKeys(setup).filter((stray, index, all) => all[index - 1]?.component !== stray.component),
  check({ component: { file }, entry }, { report }) {
    report({
      file,
      at: entry.keySpan,
      message:
        `${quote(entry.key)} is read as a field, so Claude never sees this line. ` +
        'Write "description: |" and indent every line of the text below it.',
    });
  },
});
