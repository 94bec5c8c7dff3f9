import { HANDLER_TYPES } from '../../../host/hook-handler.ts';
import { oneOf } from '../../../syntax/phrases.ts';
import { entryOf, nodeAt, stringAt, type MapNode } from '../../../syntax/tree.ts';
import { edit, setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { addField } from './edits.ts';
import { handlersOfKnownEvents } from './handlers.ts';
import { lossOfMalformed } from './loss.ts';

export default defineRule({
  id: 'hook-type-invalid',
  severity: 'error',
  loses: 'everything',
  summary: 'A hook handler has no "type", or one that does not exist.',
  reason:
    'The type has no default. Claude Code skips a handler without a valid one, and under ' +
    'PreToolUse or PermissionRequest it drops the whole settings file, plugin or agent.',
  on: handlersOfKnownEvents,
  check({ block, event, node }, { report }) {
    if (HANDLER_TYPES.has(stringAt(node, 'type')?.value ?? '')) return;
    const { file } = block;
    const written = nodeAt(node, 'type');
    const wanted = typeImpliedBy(node);
    const { sentence, loses } = lossOfMalformed(block, event);
    const fault = written ? 'There is no such handler type' : 'The handler has no "type"';
    const remedy = wanted ? `write "type": "${wanted}"` : `use ${oneOf([...HANDLER_TYPES.keys()])}`;
    const fixWith = (type: string) =>
      written ? setString(file, written, type) : edit(file, [addField(file, node, 'type', type)]);
    const fix = wanted && written?.type !== 'null' ? fixWith(wanted) : undefined;
    // An agent handler has the same fields as a prompt handler.
    const isGuess = wanted === 'prompt' && stringAt(node, 'type')?.value.toLowerCase() !== wanted;
    report({
      file,
      at: written?.span ?? node.entries[0]?.keySpan ?? node.span,
      message: `${sentence} ${fault}: ${remedy}.`,
      loses,
      fix: fix && isGuess ? unsafe(fix) : fix,
    });
  },
});

/** The first type whose required fields are all there, unless only its letter case is wrong. */
function typeImpliedBy(handler: MapNode): string | undefined {
  const lowered = stringAt(handler, 'type')?.value.toLowerCase() ?? '';
  if (HANDLER_TYPES.has(lowered)) return lowered;
  return [...HANDLER_TYPES].find(([, { required }]) =>
    required.every((key) => entryOf(handler, key)),
  )?.[0];
}
