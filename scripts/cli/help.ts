import { alignColumns } from '../syntax/terminal.ts';
import type { Command, Flag } from './command.ts';

export function overviewHelp(commands: readonly Command[]): string {
  return [
    'claire writes, audits and enforces a Claude Code set-up.',
    '',
    'Usage: claire <command> [flags]',
    '',
    ...alignColumns(commands.map(({ name, summary }) => [name, summary])),
    '',
    '`claire <command> --help` shows its flags and examples; `claire --version` the version.',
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

export function commandHelp({ name, operands, summary, flags, examples }: Command): string {
  return [
    summary,
    '',
    `Usage: ${['claire', name, operands, '[flags]'].filter(Boolean).join(' ')}`,
    '',
    ...alignColumns(
      Object.entries(flags).map(([flagName, flag]) => [usageOf(flagName, flag), helpOf(flag)]),
    ),
    '',
    'Examples:',
    ...examples.map((example) => `  ${example}`),
    '',
  ].join('\n');
}

function usageOf(name: string, flag: Flag): string {
  if (flag.type === 'boolean') return `--${name}`;
  if (flag.type === 'choice') return `--${name} <name>`;
  if (flag.type === 'list') return `--${name} <${flag.value}>`;
  return flag.bare === undefined ? `--${name} <${flag.value}>` : `--${name} [${flag.value}]`;
}

function helpOf(flag: Flag): string {
  if (flag.type === 'list') return `${flag.help} May be repeated.`;
  if (flag.type !== 'choice') return flag.help;
  if (flag.optional) return `${flag.help} One of: ${flag.choices.join(', ')}.`;
  const [usual = '', ...others] = flag.choices;
  return `${flag.help} One of: ${[`${usual} (default)`, ...others].join(', ')}.`;
}
