import { resolve } from 'node:path';
import { findingsIn, type Message, type MessageFinding } from '../../../commit/check/check.ts';
import { maskedFaults } from '../../../secrets/masked-faults.ts';
import { count, series } from '../../../syntax/phrases.ts';
import { printable } from '../../../syntax/terminal.ts';
import {
  commitConventionOf,
  type CommitConvention,
} from '../../../workspace/commit-convention/convention.ts';
import { describeFault } from '../../../workspace/config/layer.ts';
import { Disk } from '../../../workspace/disk.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { notify, print, printJson } from '../../output.ts';
import { nameOf } from '../../report.ts';
import { readInput, STDIN } from './input.ts';

export default defineCommand({
  name: 'commit check',
  operands: '<message | file | ->',
  maxOperands: 1,
  summary: "Checks a commit message against the repository's convention.",
  flags: {
    file: { type: 'string', value: 'path', help: 'Read the message from this file.' },
    format: FORMAT_FLAG,
  },
  examples: [
    'claire commit check "fix(api): retry on a timeout"',
    'claire commit check --file .git/COMMIT_EDITMSG',
    'git log -1 --format=%B | claire commit check - --format json',
  ],
  async run([operand], { file, format }) {
    const cwd = process.cwd();
    const message = await messageOf(operand, file);
    const found = await commitConventionOf(cwd);
    const { convention, sources, commitlint, faults } = found;
    const findings = findingsIn(message, convention, cwd);

    for (const fault of maskedFaults(faults)) notify(describeFault(cwd, fault));
    if (format === 'json') {
      const shown = commitlint
        ? { file: nameOf(commitlint.path), unread: commitlint.unread }
        : null;
      const settings = { ...convention, scopes: convention.scopes ?? null };
      printJson({ version: 1, findings, convention: settings, sources, commitlint: shown });
    } else {
      print(`${describe(findings, message, found).map(printable).join('\n')}\n`);
    }
    return findings.length > 0 ? 1 : 0;
  },
});

async function messageOf(operand: string | undefined, file: string | undefined): Promise<Message> {
  if (operand !== undefined && file !== undefined)
    throw new UserError('Give a message or --file, not both.');
  const given = file ?? operand;
  if (given === undefined) throw new UserError('Give a message in quotes, a file, or - for stdin.');
  if (given === STDIN) return { text: await readInput(STDIN) };
  const isFile = file !== undefined || namesFile(given);
  return isFile ? { text: await readInput(given), file: resolve(given) } : { text: given };
}

/** A mistyped path must not be judged as if it were the message. */
function namesFile(operand: string): boolean {
  const isPathLike = /\/|\.[a-z]+$/.test(operand) && !/[\s:]/.test(operand);
  return isPathLike || new Disk().kind(resolve(operand)) === 'file';
}

function describe(
  findings: MessageFinding[],
  { file }: Message,
  found: CommitConvention,
): string[] {
  const name = file === undefined ? 'message' : nameOf(file);
  const { commitlint } = found;
  const verdict = findings.length > 0 ? `has ${count(findings.length, 'fault')}` : 'passes';
  return [
    ...findings.map(
      ({ line, column, message, rule }) => `${name}:${line}:${column} ${message} (${rule})`,
    ),
    `The message ${verdict}, by ${authorityOf(found)}.`,
    ...(commitlint?.unread.length
      ? [`Commitlint may judge otherwise. Not understood there: ${series(commitlint.unread)}.`]
      : []),
  ];
}

function authorityOf({ sources, commitlint }: CommitConvention): string {
  const used = new Set(Object.values(sources));
  const files = [
    ...(used.has('project') ? ["the project's claire.yaml"] : []),
    ...(commitlint && used.has('commitlint') ? [nameOf(commitlint.path)] : []),
    ...(used.has('user') ? ['your own claire.yaml'] : []),
  ];
  return files.length > 0 ? series(files) : 'the default convention';
}
