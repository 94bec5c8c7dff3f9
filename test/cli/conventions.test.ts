// What every sub-command has in common, so that one who knows some can guess the others.
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../scripts/cli/arguments.ts';
import { allCommands, isGroup, resolveCall } from '../../scripts/cli/lookup.ts';
import { inProject } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';

const SENTENCE = /^[^\n]+[.?]$/;
const commands = await allCommands();

const run = (line: string) =>
  inProject({}, (layout) => claireInProcess(layout, ...line.split(' ')));
const mistyped = (word: string) => word + word.slice(-1);

async function expectRefusal(line: string, cause: string) {
  const { status, stdout, stderr } = await run(line);
  expect(stderr).toContain(cause);
  expect(stderr).toMatch(/^claire: .*\n$/);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}

describe.for(commands)('$name', (command) => {
  const { name, summary, operands, maxOperands, flags } = command;

  test('is described like the others', async () => {
    expect((await resolveCall(name.split(' '))).command).toBe(command);
    expect(summary).toMatch(/^[A-Z][a-z]+s\b.*\.$/);
    expect(maxOperands === 0).toBe(operands === '');
    expect(flags.format).toHaveProperty('choices', expect.arrayContaining(['text', 'json']));
    for (const [flagName, flag] of Object.entries(flags)) {
      expect(flagName).toMatch(/^[a-z]+(-[a-z]+)*$/);
      expect(flag.help).toMatch(SENTENCE);
      expect(Object.keys(flags)).not.toContain(flag.alias);
      if ('value' in flag) expect(flag.value).toMatch(/^[a-z]/);
    }
  });

  test('has the same help however it is asked for', async () => {
    const help = await run(`${name} --help`);
    expect(help).toMatchObject({ status: 0, stderr: '' });
    expect(help.stdout).toContain(`Examples:\n  claire ${name}`);
    expect(await run(`${name} -h`)).toEqual(help);
    expect(await run(`help ${name}`)).toEqual(help);
  });

  test('is listed in the overview, and by its bare group', async () => {
    const group = name.replace(/ .*/, '');
    for (const line of isGroup(group) ? ['--help', group] : ['--help'])
      expect((await run(line)).stdout).toContain(`\n  ${name}  `);
  });

  test('is offered for a slip in any word', async () => {
    await expectRefusal(name.replace(/^\S+/, mistyped), `Did you mean "${name}"`);
    await expectRefusal(mistyped(name), `Did you mean "${name}"`);
    await expectRefusal(`${name} --json`, 'Did you mean --format json?');
    await expectRefusal(`${name} --format jsno`, 'Did you mean "json"?');
    for (const flag of Object.keys(flags).filter(({ length }) => length > 2))
      expect(() => parseArguments(command, [`--${mistyped(flag)}`])).toThrow(`mean --${flag}?`);
  });
});

test.for([
  ['scan', 'Did you mean "secrets scan"?'],
  ['docs', 'Did you mean "check-docs" or "fetch-docs"?'],
  ['secret scna', 'Did you mean "secrets scan"?'],
  ['memory opt', 'Did you mean "memory optimize"?'],
  ['gate open', 'After "gate", write "waive" or "reviews".'],
  ['frobnicate', 'See `claire --help`.'],
  ['--strict audit', 'Flags go after the command.'],
  ['audit --sugg', 'Did you mean --suggestions?'],
  ['audit -strict', 'has no flag -strict. Did you mean --strict?'],
  ['audit --token=hunter2', 'has no flag --token. See'],
  ['init -yes', 'Did you mean --yes?'],
  ['hooks add --user', 'Did you mean --scope user?'],
  ['hooks add stage-edit', 'Did you mean "stage-edits"?'],
  ['hooks try PreToolUze', 'Did you mean "PreToolUse"?'],
  ['new skil', 'Did you mean "skill"?'],
  ['reference hoks', 'Did you mean "hooks"?'],
  ['explain -- --help', 'There is no rule "--help".'],
  ['explain help', 'There is no rule "help".'],
] as const)('claire %s is refused with a way out', ([line, cause]) => expectRefusal(line, cause));

test.for([
  ['init -y', { yes: true }],
  ['audit --dry-run', { diff: true }],
  ['context --dir web', { cwd: 'web' }],
  ['new --cwd=web', { dir: 'web' }],
  ['fetch-docs --refresh', { force: true }],
  ['profile --force', { refresh: true }],
] as const)('the alias in %s sets its flag', async ([line, flags]) => {
  const { command, args } = await resolveCall(line.split(' '));
  expect(parseArguments(command, args).flags).toMatchObject(flags);
});

test('a mistyped claire-ignore is named by the finding that it was meant for', () => {
  const config = 'audit:\n  a: 1 # claire-ignore config-invald\n  b: 1 # claire-ignore json-syntax';
  return inProject({ '.claude/claire.yaml': config }, async (layout) => {
    const { stdout } = await claireInProcess(layout, 'audit');
    expect(stdout.match(/The claire-ignore comment.*\?/g)).toEqual([
      'The claire-ignore comment names "config-invald". Did you mean "config-invalid"?',
    ]);
  });
});
