// A command's name is one word, or a group's and its own: `audit`, `gate waive`.
import { oneOf, quote } from '../syntax/phrases.ts';
import { intendedWord } from '../syntax/spelling.ts';
import { UserError } from '../workspace/user-error.ts';
import type { Command } from './command.ts';
import { COMMANDS, COMMANDS_BY_AREA } from './commands/index.ts';

export interface Area {
  title: string;
  commands: Command[];
}

export function isGroup(word: string): boolean {
  return membersOf(word).length > 0;
}

export function allCommands(group?: string): Promise<Command[]> {
  const loaders = [...COMMANDS].filter(([name]) => !group || name.startsWith(`${group} `));
  return Promise.all(loaders.map(async ([, load]) => (await load()).default));
}

export async function allAreas(): Promise<Area[]> {
  const commands = await allCommands();
  return Object.entries(COMMANDS_BY_AREA).map(([title, members]) => ({
    title,
    commands: commands.filter(({ name }) => name in members),
  }));
}

export async function resolveCall(words: string[]): Promise<{ command: Command; args: string[] }> {
  const [first = '', second = ''] = words;
  const name = isGroup(first) ? [first, second] : [first];
  const load = COMMANDS.get(name.join(' '));
  if (load) return { command: (await load()).default, args: words.slice(name.length) };
  throw new UserError(`There is no command ${quote(name.join(' '))}. ${hintFor(first, second)}`);
}

function hintFor(first: string, second: string): string {
  if (first.startsWith('-')) return 'Flags go after the command. See `claire --help`.';
  const meant = commandsLike(first, second);
  if (meant.length > 0) return `Did you mean ${oneOf(meant)}?`;
  return isGroup(first)
    ? `After ${quote(first)}, write ${oneOf(membersOf(first))}.`
    : 'See `claire --help`.';
}

function commandsLike(first: string, second: string): string[] {
  const names = [...COMMANDS.keys()];
  const firstWord = intendedWord(first, [...new Set(names.map((name) => name.replace(/ .*/, '')))]);
  // `scan` is the end of `secrets scan`, and `docs` that of `check-docs`.
  const endingSo = names.filter((name) => name.split(/[ -]/).at(-1) === first);
  if (firstWord === undefined) return endingSo;
  const secondWord = intendedWord(second, membersOf(firstWord));
  if (secondWord) return [`${firstWord} ${secondWord}`];
  return firstWord === first ? [] : [firstWord, ...endingSo];
}

function membersOf(group: string): string[] {
  return [...COMMANDS.keys()]
    .filter((name) => name.startsWith(`${group} `))
    .map((name) => name.slice(group.length + 1));
}
