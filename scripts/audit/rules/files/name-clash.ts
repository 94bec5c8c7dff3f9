import { isModelInvocable, isUserInvocable } from '../../../host/skill-listing.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, stringAt } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { bodyOf } from '../../subjects/bodies.ts';
import { isAlsoShipped, isSetAside } from '../../subjects/unloaded-files.ts';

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
    const problem =
      winner.kind === loser.kind
        ? describeNamesakes(winner, loser, setup)
        : winner.kind === 'skill'
          ? describeHiddenCommand(winner, loser, setup)
          : describeHiddenSkill(winner, loser, setup);
    if (problem) report(problem);
  },
});

function describeNamesakes(first: Component, second: Component, setup: Setup): Problem {
  const { file, kind, name, frontmatter } = second;
  const other = portablePath(setup.root, first.file.path);
  const isNamedByField = kind === 'agent' || kind === 'output-style';
  const isCopy =
    hasSameBody(first, second) ||
    descriptionOf(first) === descriptionOf(second) ||
    [first, second].some((one) => isSetAside(portablePath(setup.componentFolder, one.file.path)));
  return {
    file,
    at: isNamedByField ? entryOf(frontmatter.fields, 'name')?.value.span : undefined,
    message: `Only one ${kind.replace('-', ' ')} named ${quote(name)} loads, and ${other} has that name too. ${isCopy ? 'Remove the old copy, since it may be the one that loads' : 'Rename one of them'}.`,
    severity: isCopy ? 'warning' : undefined,
    cause: isCopy ? 'copy' : name,
  };
}

/** Typing the name runs the skill, which is often all that the command was for. */
function describeHiddenCommand(
  skill: Component,
  command: Component,
  setup: Setup,
): Problem | undefined {
  const { file, name } = command;
  const other = portablePath(setup.root, skill.file.path);
  if (!isUserInvocable(skill.frontmatter.fields)) {
    return {
      file,
      message: `This command can never be invoked: ${other} takes the name ${quote(name)}. Rename or remove one of them.`,
    };
  }
  if (hasSameBody(skill, command) || forwardsToSkill(command)) return undefined;
  return {
    file,
    message: `This command never runs: /${name} runs ${other} instead. Remove the command, or rename it.`,
    severity: 'warning',
    cause: 'hidden command',
  };
}

/** A command that only the user may invoke leaves the skill to Claude. */
function describeHiddenSkill(
  command: Component,
  skill: Component,
  setup: Setup,
): Problem | undefined {
  const { file, name } = skill;
  const isReachable =
    command.file.text.includes(`${name}/SKILL.md`) ||
    (!isModelInvocable(command.frontmatter.fields) && isModelInvocable(skill.frontmatter.fields));
  if (isReachable || hasSameBody(command, skill)) return undefined;
  return {
    file,
    message: `This skill never runs: invoking ${quote(name)} runs ${portablePath(setup.root, command.file.path)} instead. Remove that command, or rename it.`,
    severity: 'warning',
    cause: 'hidden skill',
  };
}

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
    // With a link or an exact copy, nothing is lost.
    return holder && holder.file.text !== component.file.text ? [[holder, component]] : [];
  });
}

/** A project agent without a name and a description is not loaded. */
function claimsName(setup: Setup, { kind, frontmatter: { fields } }: Component): boolean {
  if (kind !== 'agent' || setup.plugin) return true;
  return stringAt(fields, 'name') !== undefined && stringAt(fields, 'description') !== undefined;
}

function forwardsToSkill({ file, name }: Component): boolean {
  return file.text
    .split('\n')
    .some((line) => line.includes(`\`${name}\``) || (line.includes(name) && /skill/i.test(line)));
}

function hasSameBody(a: Component, b: Component): boolean {
  return bodyOf(a).replace(/\s/g, '') === bodyOf(b).replace(/\s/g, '');
}

function descriptionOf({ frontmatter }: Component): string | undefined {
  return stringAt(frontmatter.fields, 'description')?.value;
}
