// The `agent` and `outputStyle` settings, where they name nothing that the audit can see.
import { basename } from 'node:path';
import { BUILT_IN_AGENTS, BUILT_IN_STYLES } from '../../../host/built-ins.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName, respelling } from '../../../syntax/spelling.ts';
import { stringAt, type StringNode } from '../../../syntax/tree.ts';
import { mayBeUnread } from '../../../workspace/discovery/components.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { RuleContext } from '../../rule.ts';

const CHOICES = [
  { key: 'agent', kind: 'agent', noun: 'agent', builtIn: BUILT_IN_AGENTS },
  { key: 'outputStyle', kind: 'output-style', noun: 'output style', builtIn: BUILT_IN_STYLES },
] as const;

export interface ChosenName {
  file: SourceFile;
  node: StringNode;
  choice: (typeof CHOICES)[number];
}

export function chosenNames({ kind, settings }: Setup): ChosenName[] {
  if (kind === 'loose') return [];
  return settings.flatMap(({ file, root }) =>
    CHOICES.flatMap((choice) => {
      const node = stringAt(root, choice.key);
      // A plugin's components are out of sight.
      return node?.value && !node.value.includes(':') ? [{ file, node, choice }] : [];
    }),
  );
}

export interface Miss {
  outcome: string;
  /** The name that is certainly meant: the setting has its file name, or another spelling of it. */
  meant: string | undefined;
  guess: string | undefined;
}

export function missOf(
  { node: { value }, choice }: ChosenName,
  { setup, setups }: RuleContext,
): Miss | undefined {
  const components = setups
    .flatMap((other) => (other === setup || other.kind === 'user' ? other.components : []))
    .filter(({ kind }) => kind === choice.kind);
  const names = [...choice.builtIn, ...components.map(({ name }) => name)];
  const isBuiltInStyle =
    choice.kind === 'output-style' &&
    choice.builtIn.some((name) => name.toLowerCase() === value.toLowerCase());
  if (names.includes(value) || isBuiltInStyle) return undefined;
  if (mayBeUnread(setup, [choice.kind], value)) return undefined;

  const stem = basename(value, '.md').replace(/^@/, '');
  const isItsFile = ({ file }: Component): boolean => basename(file.path, '.md') === stem;
  return {
    outcome: `No ${choice.noun} here is named ${quote(value)}, so the default one is used.`,
    meant: components.find(isItsFile)?.name ?? respelling(value, names),
    guess: nearestName(stem, names),
  };
}
