import { patternNodes } from '../../../host/path-patterns.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, plainValue, type Entry } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { misnamedScope } from './scopes.ts';

/** How other tools say that a rule is to wait until it is asked for. */
const ON_REQUEST = new Map<string, unknown[]>([
  ['alwaysApply', [false]],
  ['trigger', ['manual', 'model_decision']],
  ['inclusion', ['manual']],
  ['enabled', [false]],
  ['disabled', [true]],
]);

export default defineRule({
  id: 'rule-always-loads',
  severity: 'warning',
  loses: 'detail',
  summary: 'A rule seems meant to be held back, but loads in every session.',
  reason:
    'A rule is held back only by "paths" with at least one pattern, as a list or a string. An ' +
    'empty value or a map counts as none. Claude Code has no rules that load on request: that is ' +
    'what skills are for.',
  on: (setup) => setup.rules,
  check({ file, frontmatter: { fields } }, { report }) {
    const paths = entryOf(fields, 'paths');
    if (paths) {
      if (patternNodes(paths.value).some(({ value }) => value.trim() !== '')) return;
      report({
        file,
        at: paths.keySpan,
        message:
          '"paths" holds no pattern, so this rule loads in every session. Write a list of quoted patterns, or remove the key.',
      });
      return;
    }
    const entry = fields.entries.find(asksToWait);
    if (!entry || misnamedScope(fields)) return;
    report({
      file,
      at: entry.keySpan,
      message: `${quote(entry.key)} is ignored, so this rule loads in every session. Scope it with "paths", or make it a skill.`,
    });
  },
});

function asksToWait({ key, value }: Entry): boolean {
  return ON_REQUEST.get(key)?.includes(plainValue(value)) ?? false;
}
