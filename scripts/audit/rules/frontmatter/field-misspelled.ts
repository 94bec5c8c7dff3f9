import { isUserInvocable } from '../../../host/skill-listing.ts';
import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { renameKey, unsafe, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { preloads } from '../agents/preloads.ts';
import { reviving } from './frontmatter-loss.ts';
import { strayKeysOf, type StrayKey } from './stray-keys.ts';

const LIMITS: Partial<Record<string, string>> = {
  tools: 'the agent gets every tool',
  disallowedTools: 'these tools stay available',
  'disallowed-tools': 'these tools stay available',
  'disable-model-invocation': 'Claude can start this by itself',
};

/** Without these the file runs the same, and is only presented differently. */
const PRESENTATION = ['argument-hint', 'user-invocable'];

export default defineRule({
  id: 'field-misspelled',
  severity: 'error',
  loses: 'detail',
  summary: 'A frontmatter key is not spelled the way this kind of file needs.',
  reason:
    'Keys must match exactly, and an unknown one is ignored without a word. The spellings differ ' +
    'by kind: an agent has `tools` and `disallowedTools`, a skill has `allowed-tools`, ' +
    '`disable-model-invocation` and `when_to_use`.',
  on: strayKeysOf('misspelled'),
  check(stray, { report, setup }) {
    const { component, entry, meant = '' } = stray;
    // A skill's `tools` may only list what it uses.
    const isMinor =
      PRESENTATION.includes(meant) || (entry.key === 'tools' && meant === 'allowed-tools');
    const advice = meant === 'allowed-tools' ? 'To approve them, write' : 'Write';
    report({
      file: component.file,
      at: entry.keySpan,
      message: `${quote(entry.key)} is ignored${consequenceOf(stray, setup)}. ${advice} ${quote(meant)}.`,
      severity: isMinor ? 'warning' : undefined,
      loses: meant in LIMITS ? 'protection' : isRequired(stray, setup) ? 'component' : undefined,
      fix: renaming(stray, setup),
    });
  },
});

/** A tool list or a limit that has never been in effect may stop what works today. */
function renaming(stray: StrayKey, setup: Setup): Fix {
  const { component, entry, meant = '', isGuess } = stray;
  const { file, name, frontmatter } = component;
  const fix = renameKey(file, entry, meant);
  if (isGuess) return unsafe(fix);
  if (isRequired(stray, setup)) return reviving(fix, frontmatter.fields, component, setup);
  const staysReachable =
    meant === 'disable-model-invocation' &&
    isUserInvocable(frontmatter.fields) &&
    !preloads(setup).some(({ text }) => text === name);
  return ['description', 'when_to_use'].includes(meant) || staysReachable ? fix : unsafe(fix);
}

function consequenceOf(stray: StrayKey, setup: Setup): string {
  if (isRequired(stray, setup)) return ', so the agent is not loaded';
  if (stray.meant === 'allowed-tools')
    return ', so it neither limits tools nor approves them in advance';
  const lostLimit = LIMITS[stray.meant ?? ''];
  return lostLimit ? `, so ${lostLimit}` : '';
}

function isRequired({ component, meant }: StrayKey, setup: Setup): boolean {
  const isStrict =
    component.kind === 'agent' && (setup.kind === 'project' || setup.kind === 'user');
  return isStrict && (meant === 'name' || meant === 'description');
}
