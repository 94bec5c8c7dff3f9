import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { SCRIPT_EXTENSION, scriptCall } from '../../../syntax/script-call.ts';
import { parseShell } from '../../../syntax/shell.ts';
import type { Span } from '../../../syntax/span.ts';
import { entriesOf, entryOf, itemsOf, nodeAt, stringsOf } from '../../../syntax/tree.ts';
import type { DataNode, Entry, MapNode } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { replace, setString, unsafe, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { knownHookEvents } from '../../subjects/hooks.ts';
import { nestHandler, renameField, wrapInList } from './edits.ts';
import { isHandlerField } from './ignored-fields.ts';
import { lossOfMalformed } from './loss.ts';

interface ShapeFault {
  at: Span;
  remedy: string;
  fix?: Fix | undefined;
}

const HANDLER = '{ "type": "command", "command": "…" }';
const GROUP = `{ "hooks": [${HANDLER}] }`;

export default defineRule({
  id: 'hook-shape',
  severity: 'error',
  loses: 'everything',
  summary: 'An event does not hold a list of groups, each with a list of handlers.',
  reason:
    'An event holds a list of groups; a group holds an optional "matcher" string and a "hooks" ' +
    'list of handlers. Claude Code skips an entry of any other shape. Under PreToolUse or ' +
    'PermissionRequest it drops the whole settings file, plugin or agent.',
  on: knownHookEvents,
  check({ block, entry }, { report }) {
    const { sentence, loses } = lossOfMalformed(block, entry.key);
    for (const { at, remedy, fix } of eventFaults(block.file, entry)) {
      report({ file: block.file, at, message: `${sentence} ${remedy}`, loses, fix });
    }
  },
});

function eventFaults(file: SourceFile, { key, keySpan, value }: Entry): ShapeFault[] {
  if (value.type === 'list') return value.items.flatMap((group) => groupFaults(file, group));
  if (value.type === 'null' || entriesOf(value).some(({ key }) => HOOK_EVENTS.has(key))) return [];
  const isGroup = value.type === 'map' && (entryOf(value, 'hooks') ?? isHandler(value));
  const fix = isGroup ? wrapInList(file, value) : fromCommand(file, value, `[${GROUP}]`);
  return [{ at: keySpan, remedy: `"${key}" takes a list of groups: [${GROUP}].`, fix }];
}

function groupFaults(file: SourceFile, group: DataNode): ShapeFault[] {
  if (group.type !== 'map') {
    const remedy = `Each item of an event is a group: ${GROUP}.`;
    return [{ at: group.span, remedy, fix: fromCommand(file, group, GROUP) }];
  }
  const handlers = entryOf(group, 'hooks');
  return [
    ...matcherFaults(file, nodeAt(group, 'matcher')),
    ...(handlers ? handlerListFaults(file, handlers) : [missingList(file, group)]),
  ];
}

function matcherFaults(file: SourceFile, matcher: DataNode | undefined): ShapeFault[] {
  if (!matcher || matcher.type === 'string') return [];
  const names = stringsOf(matcher).map(({ value }) => value);
  // A YAML list or an empty value has no place on the key's line that a string could take.
  const isInline = /^(\[|null)/.test(file.text.slice(matcher.span.start, matcher.span.end));
  const canJoin = isInline && names.length === itemsOf(matcher).length;
  const joined = names.join('|');
  return [
    {
      at: matcher.span,
      remedy: 'A matcher is one string, such as "Edit|Write", or is left out.',
      fix: canJoin ? setString(file, matcher, joined) : undefined,
    },
  ];
}

function missingList(file: SourceFile, group: MapNode): ShapeFault {
  const at = group.entries[0]?.keySpan ?? group.span;
  if (isHandler(group)) {
    const remedy = 'Put the handler\'s fields in a "hooks" list inside this group.';
    const fix = nestHandler(file, group);
    // Any other key may have been meant to narrow the hook or to switch it off.
    const isPlain = group.entries.every(
      ({ key }) => isHandlerField(key) || /^(matcher|name|description)$/.test(key),
    );
    return { at, remedy, fix: fix && !isPlain ? unsafe(fix) : fix };
  }
  const misnamed = group.entries.find(({ key }) => /^(hooks?|handlers?)$/i.test(key));
  return {
    at: misnamed?.keySpan ?? at,
    remedy: `A group needs its handlers in a "hooks" list: [${HANDLER}].`,
    fix: misnamed && renameField(file, group, misnamed, 'hooks'),
  };
}

function handlerListFaults(file: SourceFile, { keySpan, value }: Entry): ShapeFault[] {
  if (value.type !== 'list') {
    const fix =
      value.type === 'map' ? wrapInList(file, value) : fromCommand(file, value, `[${HANDLER}]`);
    return [{ at: keySpan, remedy: `A group's "hooks" is a list: [${HANDLER}].`, fix }];
  }
  return value.items
    .filter((handler) => handler.type !== 'map')
    .map((handler) => ({
      at: handler.span,
      remedy: `Each handler is an object: ${HANDLER}.`,
      fix: fromCommand(file, handler, HANDLER),
    }));
}

function isHandler(map: MapNode): boolean {
  return map.entries.some(({ key }) => ['type', 'command', 'prompt', 'url'].includes(key));
}

/** Builds the missing structure around a command that was written as a bare string. */
function fromCommand(file: SourceFile, node: DataNode, template: string): Fix | undefined {
  if (node.type !== 'string' || !/^[^\n]+$/.test(node.value)) return undefined;
  const fix = replace(file, node.span, template.split('"…"').join(JSON.stringify(node.value)));
  // Unless it runs a script, the string may be a note, a name or the path of a hooks file.
  const script = scriptCall(parseShell(node.value).commands[0]?.words ?? [])?.script;
  return script && SCRIPT_EXTENSION.test(script.value) ? fix : unsafe(fix);
}
