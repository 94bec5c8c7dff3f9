import { alignColumns } from '../syntax/terminal.ts';
import type { Command, Flag } from './command.ts';
import type { Area } from './lookup.ts';

const MIN_TEXT_WIDTH = 24;

export function overviewHelp(areas: readonly Area[]): string {
  const width = Math.max(
    ...areas.flatMap(({ commands }) => commands.map(({ name }) => name.length)),
  );
  return [
    'claire writes, audits and enforces a Claude Code set-up.',
    '',
    'Usage: claire <command> [flags]',
    '',
    ...areas.flatMap(({ title, commands }) => [
      `${title}:`,
      ...alignColumns(commands.map(({ name, summary }) => [name.padEnd(width), summary])),
      '',
    ]),
    'Start with `claire audit`, which only reads.',
    '`claire help <command>` shows flags and examples, and `claire --version` the version.',
    'Exit codes: 0 nothing wrong, 1 findings or a refusal, 2 could not run.',
    '',
  ].join('\n');
}

export function groupHelp(group: string, commands: readonly Command[]): string {
  return [
    `Usage: claire ${group} <command> [flags]`,
    '',
    ...alignColumns(commands.map(({ name, summary }) => [name, summary])),
    '',
    'Examples:',
    ...commands.map(({ examples }) => `  ${examples[0] ?? ''}`),
    '',
  ].join('\n');
}

export function commandHelp(command: Command): string {
  return [
    command.summary,
    '',
    `Usage: ${synopsisOf(command)}`,
    '',
    ...alignColumns(flagRows(command)),
    '',
    'Examples:',
    ...command.examples.map((example) => `  ${example}`),
    '',
  ].join('\n');
}

export function synopsisOf({ name, operands }: Command): string {
  return ['claire', name, operands, '[flags]'].filter(Boolean).join(' ');
}

export function flagRows({ flags }: Command): [usage: string, help: string][] {
  return Object.entries(flags).map(([name, flag]) => [
    usageOf(name, flag),
    helpOf(flag) + aliasOf(flag),
  ]);
}

/** Breaks the rows of a help's tables between words, and keeps the text in its column. */
export function fitted(help: string, columns: number): string {
  return help.replace(/^( {2}\S+(?: \S+)? {2,})(\S.*)$/gm, (row, term: string, text: string) => {
    const width = columns - term.length;
    if (width < MIN_TEXT_WIDTH) return row;
    const lines = text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g')) ?? [];
    return term + lines.join(`\n${' '.repeat(term.length)}`);
  });
}

function usageOf(name: string, flag: Flag): string {
  if (flag.type === 'boolean') return `--${name}`;
  if (flag.type === 'choice') return `--${name} <name>`;
  if (flag.type === 'list') return `--${name} <${flag.value}>`;
  return flag.bare === undefined ? `--${name} <${flag.value}>` : `--${name} [${flag.value}]`;
}

function aliasOf({ alias }: Flag): string {
  if (alias === undefined) return '';
  return ` Alias: ${alias.length === 1 ? '-' : '--'}${alias}.`;
}

function helpOf(flag: Flag): string {
  if (flag.type === 'list') return `${flag.help} May be repeated.`;
  if (flag.type !== 'choice') return flag.help;
  if (flag.optional) return `${flag.help} One of: ${flag.choices.join(', ')}.`;
  const [usual = '', ...others] = flag.choices;
  return `${flag.help} One of: ${[`${usual} (default)`, ...others].join(', ')}.`;
}
