import { entryOf, stringAt } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { quote } from '../../phrases.ts';
import { defineRule } from '../../rule.ts';
import { isAlsoShipped } from '../../subjects/unloaded-files.ts';

export default defineRule({
  id: 'name-clash',
  severity: 'error',
  loses: 'component',
  summary: 'Two components have one name, so one of them is lost.',
  reason:
    "Skills and commands share their names: in a project the skill wins, and in a plugin the command. An agent's " +
    'name comes from its name field, and in a project its subfolder does not count; of two alike, one loads.',
  on: clashes,
  check([winner, loser], { report, setup, setups }) {
    // The plugin has the same clash, and there the other one wins.
    const isShipped = ({ file }: Component): boolean => isAlsoShipped(setup, setups, file.path);
    if (winner.kind !== loser.kind && [winner, loser].every(isShipped)) return;
    const name = quote(loser.name);
    const other = portablePath(setup.root, winner.file.path);
    const noun = loser.kind.replace('-', ' ');
    const isNamedByField = loser.kind === 'agent' || loser.kind === 'output-style';
    report({
      file: loser.file,
      at: isNamedByField ? entryOf(loser.frontmatter.fields, 'name')?.value.span : undefined,
      message:
        winner.kind === loser.kind
          ? `Only one ${noun} named ${name} loads, and ${other} has that name too. Rename one of them.`
          : `This ${noun} can never be invoked: ${other} takes the name ${name}. Rename or remove one of them.`,
    });
  },
});

function clashes(setup: Setup): [winner: Component, loser: Component][] {
  const first = setup.plugin ? 'command' : 'skill';
  const byPrecedence = setup.components
    .filter((component) => claimsName(setup, component))
    .toSorted((a, b) => Number(b.kind === first) - Number(a.kind === first));
  const holders = new Map<string, Component>();
  return byPrecedence.flatMap((component): [Component, Component][] => {
    const key = `${component.kind === 'command' ? 'skill' : component.kind}:${component.name}`;
    const holder = holders.get(key);
    if (!holder) holders.set(key, component);
    return holder && !isSame(holder, component) ? [[holder, component]] : [];
  });
}

/** A project agent without a name and a description is not loaded. */
function claimsName(setup: Setup, { kind, frontmatter: { fields } }: Component): boolean {
  if (kind !== 'agent' || setup.plugin) return true;
  return stringAt(fields, 'name') !== undefined && stringAt(fields, 'description') !== undefined;
}

/** With a link or an exact copy, nothing is lost. */
function isSame({ file: a }: Component, { file: b }: Component): boolean {
  return a.text === b.text;
}
