import { replaceMember, sourceOf } from '../../../syntax/json-edit.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entriesOf, type Entry } from '../../../syntax/tree.ts';
import { edit, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { hookEvents, type HookBlock } from '../../subjects/hooks.ts';
import { isBracketed } from './edits.ts';
import { eventsIn, guardWithin, lossOfStray } from './stray-events.ts';

export default defineRule({
  id: 'hook-wrapper-doubled',
  severity: 'error',
  loses: 'everything',
  summary: 'Hook events are nested one level too deep inside "hooks".',
  reason:
    'Events go directly inside "hooks". Pasting a whole hooks.json into a manifest or a settings ' +
    'file adds a second wrapper, and its events are lost. If PreToolUse or PermissionRequest is ' +
    'among them, so is the whole settings file, plugin or agent.',
  on: hookEvents,
  check({ block, entry }, { report }) {
    const events = eventsIn(entry.value);
    const isSetAside = /disabled|^[^a-z]/i.test(entry.key) && !guardWithin(entry.value);
    if (events.length === 0 || isSetAside) return;
    const { sentence, loses } = lossOfStray(block.source, events);
    report({
      file: block.file,
      at: entry.keySpan,
      message: `${sentence} Events go directly inside "hooks": remove the inner ${quote(entry.key)} level.`,
      // Under any other name they may be parked on purpose.
      severity: entry.key === 'hooks' || guardWithin(entry.value) ? undefined : 'warning',
      loses,
      fix: unwrap(block, entry),
    });
  },
});

function unwrap({ file, node }: HookBlock, inner: Entry): Fix | undefined {
  const isAlone = inner.key === 'hooks' && entriesOf(node).length === 1;
  if (!isAlone || !isBracketed(file, node)) return undefined;
  return edit(file, [replaceMember(file.text, node, sourceOf(file.text, inner.value))]);
}
