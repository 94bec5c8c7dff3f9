// Outside a plugin, an agent loads only if its frontmatter is in order.
import { isLoadableAgentName, scalarText } from '../../host/fields.ts';
import { isGuardEvent } from '../../host/hook-events.ts';
import { HANDLER_TYPES } from '../../host/hook-handler.ts';
import { entriesOf, nodeAt, stringAt, type DataNode, type MapNode } from '../../syntax/tree.ts';

/** Why the agent does not load, as a phrase. */
export function agentFault(fields: MapNode): string | undefined {
  const name = stringAt(fields, 'name')?.value;
  if (name === undefined) return 'no "name" can be read from its frontmatter';
  if (!isLoadableAgentName(name)) return 'an agent cannot have this name';
  if (!stringAt(fields, 'description')?.value) return 'it has no "description"';
  const hooks = nodeAt(fields, 'hooks');
  if (hooks?.type === 'list' || scalarText(hooks)) return 'its "hooks" is not a map';
  const malformed = entriesOf(hooks).find(
    ({ key, value }) =>
      isGuardEvent(key) && value.type !== 'null' && !isListOf(value, isCompleteGroup),
  );
  return malformed && `its ${malformed.key} hook is malformed`;
}

function isCompleteGroup(group: DataNode): boolean {
  return isListOf(nodeAt(group, 'hooks'), isCompleteHandler);
}

function isCompleteHandler(handler: DataNode): boolean {
  const type = HANDLER_TYPES.get(stringAt(handler, 'type')?.value ?? '');
  return type?.required.every((field) => stringAt(handler, field)) ?? false;
}

function isListOf(node: DataNode | undefined, fits: (item: DataNode) => boolean): boolean {
  return node?.type === 'list' && node.items.every(fits);
}
