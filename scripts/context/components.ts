// The cost of a component's body, and of the files that a skill brings along.
import { basename, dirname } from 'node:path';
import { isTrue } from '../host/fields.ts';
import { nodeAt, stringAt } from '../syntax/tree.ts';
import { SKILL_FILE } from '../workspace/discovery/components.ts';
import { Disk } from '../workspace/disk.ts';
import { slotOf } from '../workspace/loading/clashes.ts';
import type { Loadable } from '../workspace/loading/loadable.ts';
import type { ContextItem } from './report.ts';
import { sizeOf, type Survey } from './survey.ts';

/** Scripts are run, and cost only their output. */
const READABLE = /\.(md|mdx|markdown|txt|rst|json|ya?ml|toml|csv|xml|html)$/i;

/** Of rivals for one name only one loads, and the first stands for it. */
export function loadingComponents({ predicted }: Survey): Loadable[] {
  const taken = new Set<string>();
  return predicted
    .filter(({ name, kind, loads }) => name !== undefined && kind !== 'plugin' && loads !== 'never')
    .filter(
      (item) => item.loads !== 'contested' || (!taken.has(slotOf(item)) && taken.add(slotOf(item))),
    );
}

export function bodyItem(item: Loadable, survey: Survey): ContextItem {
  const measured = { ...survey.describe(item), ...sizeOf(survey.contentOf(item).body) };
  if (item.kind === 'output-style' && isStyleInUse(item, survey)) {
    return { ...measured, layer: 'always', reason: 'it is the output style in use' };
  }
  const reason = item.loads === 'contested' ? item.reason : occasionOf(item);
  return { ...measured, layer: 'on-invocation', reason };
}

export function referenceItems(skill: Loadable, survey: Survey): ContextItem[] {
  if (basename(skill.path) !== SKILL_FILE) return [];
  const folder = dirname(skill.path);
  const disk = new Disk(folder);
  const { source } = survey.describe(skill);
  const reason = `Claude may read it while it uses ${skill.name ?? 'the skill'}`;
  return disk
    .filesUnder(folder)
    .filter(({ path, name }) => path !== skill.path && READABLE.test(name))
    .flatMap(({ path }) => disk.peek(path) ?? [])
    .map(({ path, text }) => ({
      kind: 'reference',
      source,
      path: survey.shown(path),
      reason,
      layer: 'reference',
      ...sizeOf(text.trim()),
    }));
}

function occasionOf({ kind, listed }: Loadable): string {
  if (kind === 'agent') return "it is sent to the agent, in the agent's own context";
  if (kind === 'output-style') return 'it waits to be chosen';
  return listed ? 'it waits to be invoked' : 'it waits for you to invoke it';
}

function isStyleInUse(style: Loadable, survey: Survey): boolean {
  const { settings } = survey.sources;
  const chosen = settings.flatMap((root) => stringAt(root, 'outputStyle')?.value ?? []).at(-1);
  const isForced = isTrue(nodeAt(survey.contentOf(style).fields, 'force-for-plugin'));
  return chosen === style.name || (isForced && style.plugin !== undefined);
}
