import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { renameKey, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { strayKeysOf, type StrayKey } from './stray-keys.ts';

const LIMITS: Partial<Record<string, string>> = {
  tools: 'the agent gets every tool',
  disallowedTools: 'these tools stay available',
  'disallowed-tools': 'these tools stay available',
  'disable-model-invocation': 'Claude can start this by itself',
};

/** Switching these on grants more than the file has granted so far. */
const GRANTS = ['allowed-tools', 'permissionMode', 'hooks', 'mcpServers'];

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
    const { component, entry, meant = '', isGuess } = stray;
    const fix = renameKey(component.file, entry, meant);
    report({
      file: component.file,
      at: entry.keySpan,
      message: `${quote(entry.key)} is ignored${consequenceOf(stray, setup)}. Write ${quote(meant)}.`,
      loses: meant in LIMITS ? 'protection' : isRequired(stray, setup) ? 'component' : undefined,
      fix: isGuess || GRANTS.includes(meant) ? unsafe(fix) : fix,
    });
  },
});

function consequenceOf(stray: StrayKey, setup: Setup): string {
  if (isRequired(stray, setup)) return ', so the agent is not loaded';
  if (stray.meant === 'allowed-tools') return ', so no tool is approved in advance';
  const lostLimit = LIMITS[stray.meant ?? ''];
  return lostLimit ? `, so ${lostLimit}` : '';
}

function isRequired({ component, meant }: StrayKey, setup: Setup): boolean {
  const isStrict =
    component.kind === 'agent' && (setup.kind === 'project' || setup.kind === 'user');
  return isStrict && (meant === 'name' || meant === 'description');
}
