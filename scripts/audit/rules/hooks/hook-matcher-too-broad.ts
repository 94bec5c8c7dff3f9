import { isGuardEvent } from '../../../host/hook-events.ts';
import { matchesEverything } from '../../../host/hook-matcher.ts';
import { quote } from '../../../syntax/phrases.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { isCondition, matchers, type Matcher } from './matchers.ts';

const BRACKETED_NAMES = /^\[["' ]*[A-Z][a-z]{2}[\w"' ,|]*\]$/;

export default defineRule({
  id: 'hook-matcher-too-broad',
  severity: 'error',
  loses: 'component',
  summary: 'A hook matcher names a few tools and matches nearly all of them.',
  reason:
    'In a regular expression, an empty alternative matches everything, and square brackets match ' +
    'any name that has one of the letters between them.',
  on: matchers,
  check(matcher, { report }) {
    const { block, event, written, subject, form } = matcher;
    if (form !== 'regex' || subject === 'nothing' || isCondition(matcher)) return;
    const fault = bracketed(matcher) ?? emptyAlternative(matcher);
    if (!fault) return;
    const wanted = fault.names.join('|');
    const fix = setString(block.file, written, wanted);
    report({
      file: block.file,
      at: written.span,
      message: `This hook also runs for names that it does not list: ${fault.cause}. Write ${quote(wanted)}.`,
      // The guard would stop seeing calls that it blocks today.
      fix: isGuardEvent(event) ? unsafe(fix) : fix,
    });
  },
});

interface Fault {
  cause: string;
  names: string[];
}

function bracketed({ written: { value } }: Matcher): Fault | undefined {
  if (!BRACKETED_NAMES.test(value)) return undefined;
  return { cause: 'square brackets match single letters', names: value.match(/\w+/g) ?? [] };
}

function emptyAlternative({ parts }: Matcher): Fault | undefined {
  const names = parts.map(({ text }) => text.trim()).filter(Boolean);
  const isInGroup = parts[0]?.start !== 0;
  if (isInGroup || parts.every(({ text }) => text) || names.some(matchesEverything))
    return undefined;
  return { cause: 'an empty alternative matches everything', names };
}
