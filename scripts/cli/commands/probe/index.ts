import { resolve } from 'node:path';
import { findClaude } from '../../../probe/find-claude.ts';
import { probe } from '../../../probe/probe.ts';
import { Disk, realPath } from '../../../workspace/disk.ts';
import { repositoryRoot } from '../../../workspace/git/repository.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { causeOf, print, printJson, useColour } from '../../output.ts';
import { showStep } from '../../progress.ts';
import { hasFailed, reportOf } from './report.ts';
import { describeProbe } from './text.ts';

const MAX_SECONDS = 3600;

export default defineCommand({
  name: 'probe',
  operands: '[path]',
  maxOperands: 1,
  summary: 'Starts your Claude Code offline, and says what really loads from a project or plugin.',
  progress: 'Probing',
  flags: {
    claude: {
      type: 'string',
      value: 'binary',
      help: 'The program to start, in place of the claude on PATH.',
    },
    timeout: { type: 'string', value: 'seconds', help: 'How long it may take. The default is 60.' },
    format: FORMAT_FLAG,
  },
  examples: [
    'claire probe',
    'claire probe plugins/deploy --format json',
    'claire probe --claude ~/.local/bin/claude',
  ],
  async run([path = '.'], { claude, timeout = '60', format }) {
    const folder = folderAt(path);
    const timeoutMs = millisecondsOf(timeout);
    const binary =
      claude === undefined
        ? findClaude(process.env.PATH ?? '', repositoryRoot(folder) ?? folder)
        : resolve(claude);
    const result = await probe({ folder, binary, timeoutMs, onStep: showStep }).catch(
      (error: unknown) => {
        // The message may quote what the program printed.
        throw error instanceof UserError ? new UserError(causeOf(error)) : error;
      },
    );
    const report = reportOf(result, binary);
    if (format === 'json') printJson({ version: 1, ...report });
    else print(describeProbe(report, useColour()));
    if (report.items.length > 0 && report.build === null && report.items.every(isUnchecked)) {
      throw new UserError('claire cannot read the output of this build of Claude Code.');
    }
    return hasFailed(report) ? 1 : 0;
  },
});

function isUnchecked({ status }: { status: string }): boolean {
  return status === 'unchecked';
}

function folderAt(path: string): string {
  const real = realPath(resolve(path));
  if (real === undefined) throw new UserError(`${path} does not exist.`);
  if (new Disk().kind(real) === 'folder') return real;
  throw new UserError(`${path} is not a folder. Name the folder of a project or a plugin.`);
}

function millisecondsOf(seconds: string): number {
  if (Number(seconds) > 0 && Number(seconds) <= MAX_SECONDS) return Number(seconds) * 1000;
  throw new UserError(`--timeout takes a number of seconds, above 0 and up to ${MAX_SECONDS}.`);
}
