import { isGuardEvent } from '../../../host/hook-events.ts';
import {
  appendMember,
  objectSource,
  removeMember,
  replaceMember,
  sourceOf,
} from '../../../syntax/json-edit.ts';
import { entryOf, nodeAt, type Entry } from '../../../syntax/tree.ts';
import { edit, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { hookHolders, type HookHolder } from '../../subjects/hooks.ts';
import { isBracketed } from './edits.ts';
import { isAlreadyRun } from './handlers.ts';
import { eventsIn, lossOfStray } from './stray-events.ts';

export default defineRule({
  id: 'hook-wrapper-missing',
  severity: 'error',
  loses: 'everything',
  summary: 'A hook event stands at the top level, outside "hooks".',
  reason:
    'Events count only inside a "hooks" object, in a plugin\'s hooks.json too. A PreToolUse or ' +
    'PermissionRequest event outside it makes Claude Code drop the whole settings file, plugin ' +
    'or agent.',
  on: hookHolders,
  check(holder, { report, setup }) {
    const events = eventsIn(holder.root).filter(
      ({ key, value }) => isGuardEvent(key) || !isAlreadyRun(value, key, setup),
    );
    const [first] = events;
    if (!first) return;
    const { sentence, loses } = lossOfStray(holder.source, events);
    report({
      file: holder.file,
      at: first.keySpan,
      message: `${sentence} Put "${first.key}"${events.length > 1 ? ' and the other events' : ''} inside "hooks".`,
      loses,
      fix: moveInside(holder, first, events.length),
    });
  },
});

/** Unless the whole document can be wrapped, each pass of fixing moves one event. */
function moveInside({ file, root }: HookHolder, event: Entry, total: number): Fix | undefined {
  const { text } = file;
  if (root.type !== 'map' || !isBracketed(file, root)) return undefined;
  if (total === root.entries.length) {
    const wrapped = objectSource(text, 'hooks', sourceOf(text, root));
    return edit(file, [replaceMember(text, root, wrapped)]);
  }
  const hooks = nodeAt(root, 'hooks');
  if (!hooks) {
    const wrapped = objectSource(text, event.key, sourceOf(text, event.value));
    return edit(file, [replaceMember(text, event, `"hooks": ${wrapped}`)]);
  }
  if (hooks.type !== 'map' || entryOf(hooks, event.key)) return undefined;
  return edit(file, [removeMember(root, event), appendMember(text, hooks, sourceOf(text, event))]);
}
