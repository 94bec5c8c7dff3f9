import { matcherForm } from '../../../host/hook-matcher.ts';
import { quote } from '../../../syntax/phrases.ts';
import { respelling } from '../../../syntax/spelling.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { lossOfSilent } from './loss.ts';
import { asCondition } from './matcher-as-condition.ts';
import {
  isCondition,
  MATCH_TIMEOUT_MS,
  matchers,
  slowMatchers,
  TOOL_NAMES,
  type Matcher,
} from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-regex',
  severity: 'error',
  loses: 'protection',
  summary: 'A hook matcher is not a valid regular expression, or is too slow to check.',
  reason:
    'A matcher that is more than a list of names is read as a JavaScript regular expression, not ' +
    'as a glob. One that does not compile matches nothing, and nothing says so.',
  on: (setup) => [
    ...slowMatchers(setup),
    ...matchers(setup).filter((matcher) => matcher.form === 'invalid' && !isCondition(matcher)),
  ],
  check(matcher, { report }) {
    const { block, event, written, form, subject, parts } = matcher;
    if (subject === 'nothing') return;
    if (form !== 'invalid') {
      const message = `This matcher was not checked: matching ran for over ${MATCH_TIMEOUT_MS} ms, which can stall a session too. Remove nested repetition such as "(a+)+".`;
      report({ file: block.file, at: written.span, severity: 'warning', message });
      return;
    }
    const wanted = repaired(matcher);
    const advice = wanted
      ? { remedy: `Write ${quote(wanted)}.`, fix: setString(block.file, written, wanted) }
      : asCondition(matcher, written.value);
    report({
      file: block.file,
      at: written.span,
      message:
        'This hook never runs: the matcher is not a valid regular expression. ' +
        (advice?.remedy ?? remedyFor(matcher)),
      loses: lossOfSilent(event),
      // Beside names, a lone "*" need not have meant every tool.
      fix: advice?.fix && wanted === '*' && parts.length > 1 ? unsafe(advice.fix) : advice?.fix,
    });
  },
});

function repaired({ event, subject, written: { value }, parts }: Matcher): string | undefined {
  if (subject === 'file') return undefined;
  if (parts.some(({ text }) => /^\*+$/.test(text))) return '*';
  const plain = value.startsWith('(?i)')
    ? value.slice('(?i)'.length).replace(/\w+/g, (name) => respelling(name, TOOL_NAMES) ?? name)
    : value.replaceAll('(*)', '').replace(/(^|\|)\*(?=\w)/g, '$1.*');
  return matcherForm(event, plain) === 'invalid' ? undefined : plain;
}

function remedyFor({ subject, written }: Matcher): string {
  if (subject === 'file') return 'List the names of the files in full, such as ".env|.envrc".';
  if (subject !== 'tool' || !written.value.includes('*')) return 'Join plain names with "|".';
  return 'It sees only the tool\'s name: match that, and put a pattern such as "Write(*.css)" in the handler\'s "if".';
}
