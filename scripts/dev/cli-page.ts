import type { Command } from '../cli/command.ts';
import { flagRows, synopsisOf } from '../cli/help.ts';
import type { Area } from '../cli/lookup.ts';
import { GENERATED_NOTE, pageOf, prose, tableOf } from './markdown-page.ts';

const CONVENTIONS = [
  ['Help', '`claire --help` lists the commands. `--help` after one shows its flags and examples.'],
  ['Exit codes', '0 nothing wrong, 1 findings or a refusal, 2 could not run.'],
  ['Streams', 'The report goes to stdout. Notices, questions and progress go to stderr.'],
  ['JSON', '`--format json` prints one object, with `"version": 1`.'],
  ['Changes', 'A command with `--yes` shows its plan and asks. With no terminal, it only shows.'],
  ['Colour', 'Only on a terminal, and not if `NO_COLOR` is set or `TERM` is `dumb`.'],
  ['Dashes', 'After `--`, a word that starts with a dash is no flag.'],
];

/** The help of every command, as one page. */
export function cliPage(areas: readonly Area[]): string {
  const index = areas.map(({ title, commands }) => [title, commands.map(linkTo).join(', ')]);
  return pageOf([
    '# The command line',
    GENERATED_NOTE,
    tableOf(['Area', 'Commands'], index),
    tableOf(['Topic', 'In every command'], CONVENTIONS),
    ...areas.flatMap(({ title, commands }) => [`## ${title}`, ...commands.flatMap(sectionOf)]),
  ]);
}

function linkTo({ name }: Command): string {
  return `[${name}](#claire-${name.replace(' ', '-')})`;
}

function sectionOf(command: Command): string[] {
  const flags = flagRows(command).map(([usage, help]) => [`\`${usage}\``, prose(help)]);
  return [
    `### claire ${command.name}`,
    prose(command.summary),
    fenced('text', [synopsisOf(command)]),
    tableOf(['Flag', 'Meaning'], flags),
    fenced('sh', command.examples),
  ];
}

function fenced(language: string, lines: string[]): string {
  return ['```' + language, ...lines, '```'].join('\n');
}
