import { isUserInvocable } from '../../../host/skill-listing.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, stringAt } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { defineRule } from '../../rule.ts';
import { bodyOf } from '../../subjects/bodies.ts';
import { isAlsoShipped } from '../../subjects/unloaded-files.ts';

/** Up to this many characters, a command has room for little more than a pointer. */
const POINTER_LENGTH = 800;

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
    if (onlyPointsTo(winner, loser)) return;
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

/** A command that hands over to the skill of its name gets its way when that skill wins. */
function onlyPointsTo(skill: Component, command: Component): boolean {
  if (skill.kind !== 'skill' || command.kind !== 'command') return false;
  if (!isUserInvocable(skill.frontmatter.fields)) return false;
  const body = bodyOf(command).replace(/[`*"']/g, '');
  const pointers = [`${skill.name} skill`, `skills/${skill.name}/SKILL.md`];
  return body.length <= POINTER_LENGTH && pointers.some((pointer) => body.includes(pointer));
}

/** With a link or an exact copy, nothing is lost. */
function isSame({ file: a }: Component, { file: b }: Component): boolean {
  return a.text === b.text;
}
