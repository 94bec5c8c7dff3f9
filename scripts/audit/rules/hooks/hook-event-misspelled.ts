import { quote } from '../../../syntax/phrases.ts';
import { entryOf, itemsOf, nodeAt, type DataNode } from '../../../syntax/tree.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { renameField } from './edits.ts';
import { renamingWidens, unknownEvents } from './event-names.ts';
import { lossOfSilent } from './loss.ts';

export default defineRule({
  id: 'hook-event-misspelled',
  severity: 'error',
  loses: 'component',
  summary: 'A hook event is misspelled or goes by an invented name.',
  reason:
    'Event names must match exactly, letter case included. Claude Code skips any other name ' +
    'without a word. There is no event for edits or commits: those are tool calls, chosen by a ' +
    'matcher on PreToolUse or PostToolUse.',
  on: unknownEvents,
  check(event, { report }) {
    const { block, entry, wanted, isGuess } = event;
    if (wanted === undefined) return;
    const widens = renamingWidens(event);
    const fix = widens ? undefined : renameField(block.file, block.node, entry, wanted);
    // A second key of the same name would replace the first.
    const verb = entryOf(block.node, wanted) ? 'Move them into' : 'Write';
    report({
      file: block.file,
      at: entry.keySpan,
      message:
        `These hooks never run: there is no event ${quote(entry.key)}. ` +
        `${verb} "${wanted}"${widens ? ', with a matcher that names the tool' : ''}.`,
      loses: lossOfSilent(wanted),
      fix: fix && (isGuess || !holdsGroups(entry.value)) ? unsafe(fix) : fix,
    });
  },
});

/** Under its right name, an entry of another shape can turn off the whole file. */
function holdsGroups(node: DataNode): boolean {
  return (
    node.type === 'list' &&
    node.items.every((group) => {
      const handlers = itemsOf(nodeAt(group, 'hooks'));
      return handlers.length > 0 && handlers.every((handler) => nodeAt(handler, 'type'));
    })
  );
}
