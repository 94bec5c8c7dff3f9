// What to write in place of a flag or a choice that a command does not have.
import { oneOf, quote } from '../syntax/phrases.ts';
import { intendedWord } from '../syntax/spelling.ts';
import { UserError } from '../workspace/user-error.ts';
import type { Command } from './command.ts';

/** `word` is the whole argument, which may hold a value. */
export function unknownFlag({ name, flags }: Command, word: string): UserError {
  if (/^-+\s/.test(word)) return new UserError('Put -- before text that starts with a dash.');
  const written = word.replace(/[=\s].*/s, '');
  const bare = written.replace(/^-+/, '');
  const nearest = intendedWord(bare, Object.keys(flags));
  // `--json` is a guess at `--format json`.
  const owners = Object.entries(flags).flatMap(([flagName, flag]) =>
    flag.type === 'choice' && flag.choices.includes(bare) ? `${flagName} ${bare}` : [],
  );
  const meant = nearest ?? (owners.length === 1 ? owners[0] : undefined);
  const hint = meant ? `Did you mean --${meant}?` : `See \`claire ${name} --help\`.`;
  return new UserError(`\`claire ${name}\` has no flag ${written}. ${hint}`);
}

export function unknownChoice(taker: string, value: string, choices: readonly string[]): UserError {
  const meant = intendedWord(value, choices);
  const hint = meant ? ` Did you mean ${quote(meant)}?` : '';
  return new UserError(`${taker} takes ${oneOf(choices)}.${hint}`);
}
