// The frontmatter keys that Claude Code does not read, and what their authors meant by them.
import * as host from '../../../host/fields.ts';
import { isModelAlias, looksLikeModelId } from '../../../host/models.ts';
import { splitToolList } from '../../../host/permission-rule.ts';
import { isBuiltInTool, isMcpName, UNPROMPTED_TOOLS } from '../../../host/tools.ts';
import { fold, nearestName, respelling } from '../../../syntax/spelling.ts';
import { entryOf, itemsOf, stringsOf, type DataNode, type Entry } from '../../../syntax/tree.ts';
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
/** Fields that limit a component or choose how it runs, as against those that describe it. */
const BEHAVIOUR_FIELDS = [
  ...host.GRANTING_FIELDS,
  'disable-model-invocation',
  'disallowedTools',
  'isolation',
  'maxTurns',
  'memory',
  'model',
  'tools',
];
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
  if (name === undefined) return { verdict: isForeign(component, entry) ? 'ignored' : 'unknown' };

  const meant = synonyms[name] ?? name;
  if (isHarmless(component, entry, meant, setup)) return { verdict: 'unknown' };
  if (name.length < UNMISTAKABLE_LENGTH && !fitsField(entry.value, meant))
    return { verdict: 'unknown' };
  // Spelled right, it would be ignored too.
  if (
    setup.kind === 'plugin' &&
    kind === 'agent' &&
    host.IGNORED_IN_PLUGIN_AGENTS.includes(meant)
  ) {
    return { verdict: 'ignored' };
  }
  const counted = entryOf(component.frontmatter.fields, meant);
  if (counted) {
    const addsTools = toolsIn(entry).some((tool) => !toolsIn(counted).includes(tool));
    return { verdict: exact && /tools$/i.test(meant) && addsTools ? 'ignored' : 'unknown', meant };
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

/** `mode: subagent` is no misspelled `model`, and a list of `agents` is no `agent`. */
function fitsField(value: DataNode, field: string): boolean {
  const text = host.scalarText(value) ?? '';
  if (field === 'model') return isModelAlias(text) || looksLikeModelId(text);
  const choices = Object.entries(host.FIELD_CHOICES).find(([key]) => key === field)?.[1];
  return choices ? choices.map(fold).includes(fold(text)) : field !== 'agent' || text !== '';
}

function isHarmless({ kind }: Component, entry: Entry, meant: string, setup: Setup): boolean {
  const { value } = entry;
  if (INERT.includes(meant) || (meant === 'name' && kind !== 'agent' && kind !== 'output-style')) {
    return true;
  }
  if (value.type === 'null' || (value.type === 'list' && value.items.length === 0)) return true;
  if (meant === 'force-for-plugin' && setup.kind !== 'plugin') return true;
  if (DEFAULTS[meant]?.test(host.scalarText(value)?.toLowerCase() ?? '')) return true;
  // A bare server name asks for one that the session has already.
  if (meant === 'mcpServers')
    return value.type !== 'map' && !itemsOf(value).some(({ type }) => type === 'map');
  // Catalogues use `tools` for the products or programs that a skill works with.
  return meant === 'allowed-tools' && !toolsIn(entry).some(needsApproval);
}

function toolsIn({ value }: Entry): string[] {
  return stringsOf(value).flatMap((item) => splitToolList(item.value));
}

function needsApproval(item: string): boolean {
  const isTool = isBuiltInTool(item.split('(')[0] ?? '') || isMcpName(item);
  return isTool && !UNPROMPTED_TOOLS.includes(item);
}

/** A field that works in another kind of file, and whose effect is missed in this one. */
function isForeign({ kind, frontmatter }: Component, { key, value }: Entry): boolean {
  if (key === 'globs') {
    const isForCursor = entryOf(frontmatter.fields, 'alwaysApply') !== undefined;
    return kind === 'skill' && !isForCursor && stringsOf(value).some((glob) => glob.value !== '');
  }
  const isDefault = DEFAULTS[key]?.test(host.scalarText(value) ?? '') ?? false;
  return BEHAVIOUR_FIELDS.includes(key) && !isDefault && fitsField(value, key);
}
