// Every `claire ...` call in the prompts and the manual is parsed by the real command line.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { parseArguments } from '../../scripts/cli/arguments.ts';
import type { Command } from '../../scripts/cli/command.ts';
import { allCommands } from '../../scripts/cli/lookup.ts';
import { PROJECT_ROOT } from '../../scripts/dev/project-root.ts';
import { outline } from '../../scripts/syntax/markdown.ts';
import { parseShell } from '../../scripts/syntax/shell.ts';
import { claire, inProject } from '../support/cli.ts';

const PLACEHOLDER = 'PLACEHOLDER';
const commands = await allCommands();

const pages = ['agents', 'commands', 'skills', 'docs'].flatMap((folder) =>
  readdirSync(join(PROJECT_ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name)),
);

function callsIn(text: string) {
  const { blocks, codeSpans } = outline(text);
  const code = [
    ...codeSpans,
    ...blocks.filter(({ info }) => info === 'sh').map(({ span }) => span),
  ].map(({ start, end }) => text.slice(start, end).replace(/^\s*`+(sh\n)?|`+\s*$/g, ''));
  const grants = [...text.matchAll(/^allowed-tools:.*/gm)].flatMap(
    ([line]) => line.match(/claire(?: \w[\w-]*)+/g) ?? [],
  );
  return [...code, ...grants].flatMap(callsInShell);
}

function callsInShell(source: string) {
  const shell = source.replace(/<[\w -]+>|…/g, PLACEHOLDER).replaceAll('node bin/claire', 'claire');
  return parseShell(shell)
    .commands.map(({ words }) => words.map(({ value }) => value))
    .filter(([program, name]) => program === 'claire' && name !== undefined && name !== PLACEHOLDER)
    .map((words) => words.slice(1).filter((word) => word !== '--help' && word !== '--version'))
    .filter((words) => words.length > 0);
}

/** A placeholder stands for any of a flag's choices. */
function filledIn({ flags }: Command, args: string[]) {
  return args.map((arg, index) => {
    const flag = flags[args[index - 1]?.slice(2) ?? ''];
    return arg === PLACEHOLDER && flag?.type === 'choice' ? (flag.choices[0] ?? '') : arg;
  });
}

function parseCall(words: string[]) {
  const command = commands.find(({ name }) => `${words.join(' ')} `.startsWith(`${name} `));
  if (!command) throw new Error(`There is no command ${words.join(' ')}.`);
  parseArguments(command, filledIn(command, words.slice(command.name.split(' ').length)));
}

test.for(['README.md', ...pages])('the calls in %s parse', (page) => {
  const calls = callsIn(readFileSync(join(PROJECT_ROOT, page), 'utf8'));
  expect(() => calls.forEach(parseCall)).not.toThrow();
  if (!page.startsWith('docs')) expect(calls).not.toEqual([]);
});

test.for(commands)('the examples of $name parse', ({ examples }) => {
  const calls = examples.flatMap(callsInShell);
  expect(calls).toHaveLength(examples.length);
  calls.forEach(parseCall);
});

test("the coordinator's table has the flags and values of route", () => {
  const prompt = readFileSync(join(PROJECT_ROOT, 'agents/coordinator.md'), 'utf8').replaceAll(
    '\\|',
    '|',
  );
  const flags = Object.entries(commands.find(({ name }) => name === 'route')?.flags ?? {});
  const usages = flags
    .filter(([name]) => name !== 'format')
    .map(([name, flag]) =>
      flag.type === 'choice' ? `--${name} ${flag.choices.join('|')}` : `--${name}`,
    );
  expect(prompt.match(/(?<=`)--[^`]+/g)?.sort()).toEqual(usages.sort());
});

test('a call with an unknown flag is caught', () => {
  expect(() => callsIn('Run `claire audit <path> --quick`.').forEach(parseCall)).toThrow('--quick');
});

test('claire passes its own checklist', () =>
  inProject({}, (layout) => {
    const { status, stdout } = claire(
      layout,
      'audit',
      inject('release'),
      '--checklist',
      '--strict',
    );
    expect(stdout).toContain('READY');
    expect(status, stdout).toBe(0);
  }));
