// Words a wrong value in a settings file, and mends it where its meaning is plain.
import { appendMember, listSource, sourceOf } from '../../../syntax/json-edit.ts';
import { quote } from '../../../syntax/phrases.ts';
import { describeType } from '../../../syntax/schema.ts';
import type { Span } from '../../../syntax/span.ts';
import { nearestName, respelling } from '../../../syntax/spelling.ts';
import { stringsOf } from '../../../syntax/tree.ts';
import { edit, replace, setString, unsafe, type Fix } from '../../fix.ts';
import type { ValueFault } from '../../subjects/settings.ts';

type WrongValue = Extract<ValueFault, { kind: 'wrong-value' }>;

/** Mending one of these grants more than the voided file did. */
const GRANTS = /^permissions\.(allow|additionalDirectories|defaultMode)|^(enableAll|skip)/;

export function explainValue(fault: ValueFault): {
  at: Span;
  remedy: string;
  fix: Fix | undefined;
} {
  const { path, node } = fault;
  const name = path.length > 0 ? quote(path.join('.')) : 'The whole file';
  if (fault.kind === 'missing-key') {
    const isType = fault.key === 'type';
    const remedy = `${name} needs ${isType ? '"type": "command"' : `a ${quote(fault.key)}`}.`;
    return { at: node.span, remedy, fix: isType ? addType(fault) : undefined };
  }
  const isRightType =
    (node.type === 'string' && fault.choices.length > 0) || fault.types.length === 0;
  const isNumber = node.type === 'number' && fault.expected.includes('number');
  const found = isRightType || isNumber ? '' : `, not ${describeType(node)}`;
  const fix = nearestChoice(fault) ?? conversion(fault);
  return {
    at: node.span,
    remedy: `${name} must be ${fault.expected}${found}.`,
    fix: fix && GRANTS.test(path.join('.')) ? unsafe(fix) : fix,
  };
}

function addType({ settings: { file }, node }: ValueFault): Fix | undefined {
  if (node.type !== 'map') return undefined;
  return edit(file, [appendMember(file.text, node, '"type": "command"')]);
}

function nearestChoice({ settings: { file }, node, choices, path }: WrongValue): Fix | undefined {
  if (node.type === 'boolean' && node.value && choices.join() === 'disable') {
    return setString(file, node, 'disable');
  }
  if (node.type !== 'string') return undefined;
  const respelled = respelling(node.value, choices);
  if (respelled) return setString(file, node, respelled);
  const isAsking = path.at(-1) === 'defaultMode' && /^(ask|prompt|normal)/i.test(node.value);
  const guess = isAsking ? 'default' : nearestName(node.value, choices);
  return guess === undefined ? undefined : unsafe(setString(file, node, guess));
}

function conversion(fault: WrongValue): Fix | undefined {
  const source = convertedSource(fault);
  if (source === undefined) return undefined;
  const fix = replace(fault.settings.file, fault.node.span, source);
  // Text without a path may be what the status line should show, and no command to run.
  return source.startsWith('{ "type"') && !source.includes('/') ? unsafe(fix) : fix;
}

function convertedSource({ settings, node, types, path }: WrongValue): string | undefined {
  const { text } = settings.file;
  const key = path.join('.');
  if (key === 'enabledPlugins' && node.type === 'list') {
    const names = stringsOf(node).map((name) => `${sourceOf(text, name)}: true`);
    return names.length === node.items.length ? `{ ${names.join(', ')} }` : undefined;
  }
  if (node.type === 'boolean') {
    if (key === 'sandbox') return `{ "enabled": ${node.value} }`;
    return /^attribution\.(commit|pr)$/.test(key) && !node.value ? '""' : undefined;
  }
  if (node.type !== 'string') return undefined;
  if (types.includes('boolean')) return /^(true|false)$/i.exec(node.value)?.[0].toLowerCase();
  if (types.includes('integer') || types.includes('number'))
    return /^[1-9]\d*$/.exec(node.value)?.[0];
  if (types.includes('array')) return listSource(text, sourceOf(text, node));
  if (key !== 'statusLine' && key !== 'fileSuggestion') return undefined;
  return `{ "type": "command", "command": ${sourceOf(text, node)} }`;
}
