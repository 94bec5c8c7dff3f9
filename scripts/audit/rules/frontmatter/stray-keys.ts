// The frontmatter keys that Claude Code does not read, and what their authors meant by them.
import * as host from '../../../host/fields.ts';
import { splitToolList } from '../../../host/permission-rule.ts';
import { isBuiltInTool, isMcpName } from '../../../host/tools.ts';
import { nearestName, respelling } from '../../../syntax/spelling.ts';
import { entryOf, stringsOf, type Entry } from '../../../syntax/tree.ts';
import type { Component, ComponentKind, Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { intactComponents } from '../../subjects/definitions.ts';

export interface StrayKey {
  component: Component;
  entry: Entry;
  /**
   * `misspelled`: certainly the field `meant`, and its loss shows. `ignored`: probably `meant`, or
   * a field of another kind of file. `prose`: a line of the description. `unknown`: harmless.
   */
  verdict: 'misspelled' | 'ignored' | 'prose' | 'unknown';
  meant?: string | undefined;
  /** Whether `meant` is only the nearest name. */
  isGuess?: boolean;
}

const SKILL_SYNONYMS = {
  tools: 'allowed-tools',
  'allow-tools': 'allowed-tools',
  'user-invokable': 'user-invocable',
  'disable-model-invokation': 'disable-model-invocation',
};

/** Other words for a field: those of another kind of file, and common slips. */
const SYNONYMS: Record<ComponentKind, Record<string, string>> = {
  skill: SKILL_SYNONYMS,
  command: SKILL_SYNONYMS,
  agent: { 'allowed-tools': 'tools', 'denied-tools': 'disallowedTools', tool: 'tools' },
  'output-style': {},
};

/** Fields that do nothing, or whose absence shows only on some models. */
const INERT = ['license', 'compatibility', 'metadata', 'color'];
const UNCERTAIN = ['keep-coding-instructions', 'shell', 'background', 'paths', 'arguments'];
/** One letter away from a shorter name is often another word. */
const UNMISTAKABLE_LENGTH = 9;

const DEFAULTS: Record<string, RegExp> = {
  'disable-model-invocation': /^false$/,
  'user-invocable': /^true$/,
  'force-for-plugin': /^false$/,
  'keep-coding-instructions': /^false$/,
  omitClaudeMd: /^false$/,
  background: /^false$/,
  model: /^inherit$/,
  permissionMode: /^default$/,
  tools: /^(?:\*|all)$/,
};

const strayKeys = memoize((setup: Setup): StrayKey[] =>
  intactComponents(setup).flatMap((component) =>
    component.frontmatter.fields.entries
      .filter(({ key }) => !host.FIELDS[component.kind].includes(key))
      .map((entry) => ({ component, entry, ...judge(component, entry, setup) })),
  ),
);

export function strayKeysOf(verdict: StrayKey['verdict']): (setup: Setup) => StrayKey[] {
  return (setup) => strayKeys(setup).filter((stray) => stray.verdict === verdict);
}

/** Whether a field is missing only because its key is misspelled, which is reported as such. */
export function isMisspelled(setup: Setup, component: Component, field: string): boolean {
  return strayKeys(setup).some(
    (stray) =>
      stray.component === component && stray.meant === field && stray.verdict !== 'unknown',
  );
}

function judge(
  component: Component,
  entry: Entry,
  setup: Setup,
): Omit<StrayKey, 'component' | 'entry'> {
  const { kind } = component;
  if (isProse(component, entry)) return { verdict: 'prose' };
  const synonyms = SYNONYMS[kind];
  const names = [...host.FIELDS[kind], ...Object.keys(synonyms)];
  const exact = names.includes(entry.key) ? entry.key : respelling(entry.key, names);
  const name = exact ?? nearestName(entry.key, names);
  if (name === undefined) return { verdict: isForeign(kind, entry) ? 'ignored' : 'unknown' };

  const meant = synonyms[name] ?? name;
  if (isHarmless(component, entry, meant, setup)) return { verdict: 'unknown' };
  if (entryOf(component.frontmatter.fields, meant)) {
    return { verdict: exact && /tools$/i.test(meant) ? 'ignored' : 'unknown', meant };
  }
  const isGuess = exact === undefined;
  const isCertain = (!isGuess || name.length >= UNMISTAKABLE_LENGTH) && !UNCERTAIN.includes(meant);
  return { verdict: isCertain ? 'misspelled' : 'ignored', meant, isGuess };
}

/** YAML takes an unindented `Use when: ...` or `user: ...` under a description for a field. */
function isProse({ frontmatter }: Component, { key, keySpan, value }: Entry): boolean {
  const description = entryOf(frontmatter.fields, 'description');
  if (!description || description.keySpan.start > keySpan.start) return false;
  const isSentence = value.type === 'string' && value.value.includes(' ');
  return isSentence && /^(?:user|assistant|Context|Examples?|[A-Z]\w* \w.*)$/.test(key);
}

function isHarmless({ kind }: Component, { value }: Entry, meant: string, setup: Setup): boolean {
  if (INERT.includes(meant) || (meant === 'name' && kind !== 'agent' && kind !== 'output-style')) {
    return true;
  }
  if (value.type === 'null' || (value.type === 'list' && value.items.length === 0)) return true;
  if (meant === 'force-for-plugin' && setup.kind !== 'plugin') return true;
  if (DEFAULTS[meant]?.test(host.scalarText(value)?.toLowerCase() ?? '')) return true;
  // Catalogues use `tools` for the products or programs that a skill works with.
  return meant === 'allowed-tools' && !stringsOf(value).some((item) => namesTool(item.value));
}

function namesTool(list: string): boolean {
  return splitToolList(list).some(
    (item) => isBuiltInTool(item.split('(')[0] ?? '') || isMcpName(item),
  );
}

/** A field that works, but in another kind of file. */
function isForeign(kind: ComponentKind, { key, value }: Entry): boolean {
  if (key === 'globs')
    return kind === 'skill' && stringsOf(value).some((glob) => glob.value !== '');
  const isField = [...host.AGENT_FIELDS, ...host.SKILL_FIELDS].includes(key);
  const isDescriptive = [...INERT, 'when_to_use', 'argument-hint', 'skills'].includes(key);
  const isDefault = DEFAULTS[key]?.test(host.scalarText(value) ?? '') ?? false;
  return (
    isField &&
    !isDescriptive &&
    !isDefault &&
    (key !== 'context' || host.scalarText(value) === 'fork')
  );
}
