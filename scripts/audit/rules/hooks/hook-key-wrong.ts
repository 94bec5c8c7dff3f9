import { quote } from '../../../syntax/phrases.ts';
import { entriesOf, entryOf, type Entry } from '../../../syntax/tree.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { hookHolders, type HookHolder } from '../../subjects/hooks.ts';
import { renameField } from './edits.ts';
import { eventsIn, guardWithin, holdsEvents, lossOfStray } from './stray-events.ts';

const SET_ASIDE = /^[^a-z]|disabled|example|backup|(\b|_)(off|old)$/i;

export default defineRule({
  id: 'hook-key-wrong',
  severity: 'error',
  loses: 'everything',
  summary: 'Hook events stand under a key other than the top-level "hooks".',
  reason:
    'Only the top-level key "hooks" is read. Claude Code also searches the rest of the file for ' +
    'PreToolUse and PermissionRequest hooks, and drops the whole file if it finds one, even under ' +
    'a key such as "_disabledHooks".',
  on: hookHolders,
  check(holder, { report }) {
    for (const entry of entriesOf(holder.root)) {
      if (entry.key === 'hooks') continue;
      const problem = misnamed(holder, entry) ?? buried(holder, entry);
      if (problem) report(problem);
    }
  },
});

function misnamed({ source, file, root }: HookHolder, entry: Entry): Problem | undefined {
  if (SET_ASIDE.test(entry.key) || !holdsEvents(entry.value)) return undefined;
  const { sentence, loses } = lossOfStray(source, eventsIn(entry.value));
  const isMisspelled = /^hooks?$/i.test(entry.key);
  // Beside a real "hooks", they may be parked here or be meant for another tool.
  const mayBeParked = !isMisspelled && entryOf(root, 'hooks') && !guardWithin(entry.value);
  return {
    file,
    at: entry.keySpan,
    message: `${sentence} Events are read from "hooks", not from ${quote(entry.key)}.`,
    loses,
    severity: mayBeParked ? 'warning' : undefined,
    fix: isMisspelled ? renameField(file, root, entry, 'hooks') : undefined,
  };
}

function buried({ source, file, root }: HookHolder, { key, value }: Entry): Problem | undefined {
  // Frontmatter may keep hooks for other tools in its metadata.
  if (!file.path.endsWith('.json')) return undefined;
  const inner = SET_ASIDE.test(key) ? undefined : entryOf(value, 'hooks');
  const event = guardWithin(value) ?? (inner && eventsIn(inner.value)[0]);
  if (!event) return undefined;
  const { sentence, loses } = lossOfStray(source, [event]);
  return {
    file,
    at: event.keySpan,
    message: `${sentence} Move "${event.key}" from ${quote(key)} to the top-level "hooks", or out of the file.`,
    severity: entryOf(root, 'hooks') && !guardWithin(value) ? 'warning' : undefined,
    loses,
  };
}
