// Resolves the agent that a skill's `agent` names, and the skills that an agent's `skills` names.
import { basename } from 'node:path';
import { BUILT_IN_AGENTS, BUILT_IN_SKILLS } from '../../host/built-ins.ts';
import { nearestName, respelling } from '../../syntax/spelling.ts';
import { stringAt } from '../../syntax/tree.ts';
import { mayBeUnread } from '../../workspace/discovery/components.ts';
import type { Component, Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import type { RuleContext } from '../rule.ts';
import { agents, prompts } from './documents.ts';

export type Resolution =
  /** Without a component, it is a built-in or lies beyond the set-up. */
  | { state: 'resolved'; component?: Component | undefined }
  | { state: 'misnamed'; meant: string; isGuess: boolean }
  | { state: 'unknown' };

type Scope = Pick<RuleContext, 'setup' | 'setups'>;
type Names = Map<string, Component>;

function qualified(setup: Setup, name: string): string {
  return setup.plugin ? `${setup.plugin.name}:${name}` : name;
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

const agentNames = memoize(
  (setup: Setup): Names =>
    new Map(agents(setup).map((agent) => [qualified(setup, agent.name), agent])),
);

/** A preloaded skill also answers to its `name`, with or without its plugin's prefix. */
const skillNames = memoize((setup: Setup): Names => {
  const spellings = (prompt: Component): string[] => {
    const second = stringAt(prompt.frontmatter.fields, 'name')?.value ?? prompt.name;
    const names = [lastPart(prompt.name), second, prompt.name];
    return [...names.map((name) => qualified(setup, name)), ...names];
  };
  return new Map(
    prompts(setup).flatMap((prompt) => spellings(prompt).map((name) => [name, prompt])),
  );
});

export function resolveAgent(name: string, scope: Scope): Resolution {
  const own = agentNames(scope.setup);
  if (own.has(name) || BUILT_IN_AGENTS.includes(name)) return { state: 'resolved' };
  if (scope.setups.some((other) => agentNames(other).has(name))) return { state: 'resolved' };
  if (mayBeUnread(scope.setup, ['agent'], name)) return { state: 'resolved' };
  const exact =
    respelling(name, [...own.keys(), ...BUILT_IN_AGENTS]) ??
    [...own].find(([full, { file }]) =>
      [lastPart(full), basename(file.path, '.md')].includes(withoutPath(name)),
    )?.[0];
  const guess = nearestName(qualified(scope.setup, name), own.keys());
  return unresolved(
    name,
    exact,
    guess ?? nearestName(name, [...own.keys(), ...BUILT_IN_AGENTS]),
    scope,
  );
}

export function resolveSkill(name: string, scope: Scope): Resolution {
  const own = skillNames(scope.setup);
  if (own.has(name)) return { state: 'resolved', component: own.get(name) };
  const isElsewhere = scope.setups.some((other) => skillNames(other).has(name));
  if (isElsewhere || BUILT_IN_SKILLS.includes(name)) return { state: 'resolved' };
  if (mayBeUnread(scope.setup, ['skill', 'command'], name)) return { state: 'resolved' };
  const bare = withoutPath(name);
  const exact = own.has(bare) ? bare : respelling(bare, own.keys());
  return unresolved(name, exact, nearestName(bare, own.keys()), scope);
}

function unresolved(
  name: string,
  exact: string | undefined,
  guess: string | undefined,
  { setup, setups }: Scope,
): Resolution {
  const prefix = name.includes(':') ? name.slice(0, name.indexOf(':')) : undefined;
  const meant = exact ?? guess;
  // What lies beside loose files, or in a plugin that is not here, cannot be seen.
  if (setup.kind === 'loose' && (exact === undefined || prefix)) return { state: 'resolved' };
  if (meant !== undefined) return { state: 'misnamed', meant, isGuess: exact === undefined };
  const isUnseen = prefix !== undefined && !setups.some(({ plugin }) => plugin?.name === prefix);
  return { state: isUnseen ? 'resolved' : 'unknown' };
}

/** The name in `@name`, `/name`, `agents/name.md` or `skills/name/SKILL.md`. */
function withoutPath(text: string): string {
  return basename(text.replace(/\/SKILL\.md$|\.md$/, '')).replace(/^@/, '');
}
