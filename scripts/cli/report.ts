// What the commands that report findings share: flags, formats and exit codes.
import { resolve } from 'node:path';
import type { RuleFailure } from '../audit/engine.ts';
import { FORMATS } from '../audit/reporters/index.ts';
import type { Report, Reporter, ReportOptions } from '../audit/reporters/reporter.ts';
import { LimitExceeded } from '../syntax/limits.ts';
import type { Unreadable } from '../workspace/disk.ts';
import { pathFromCwd } from '../workspace/paths.ts';
import { UserError } from '../workspace/user-error.ts';
import { FORMAT_FLAG, type ExitCode, type FlagValues } from './command.ts';
import { causeOf, notify, print, useColour } from './output.ts';

export const REPORT_FLAGS = {
  'list-files': { type: 'boolean', help: 'List each file that was examined.' },
  strict: { type: 'boolean', help: 'Fail on warnings too.' },
  format: { ...FORMAT_FLAG, choices: FORMATS },
} as const;

export const FIX_FLAGS = {
  fix: { type: 'boolean', help: 'Apply the fixes that have one right answer.' },
  'fix-unsafe': { type: 'boolean', help: 'Also those that guess, move a file or allow more.' },
  diff: { type: 'boolean', alias: 'dry-run', help: 'Show the fixes and change nothing.' },
} as const;

export type FixFlags = FlagValues<typeof FIX_FLAGS>;

const FAULTS: Record<Unreadable['fault'], string> = {
  binary: 'it is not text',
  'too-large': 'it is too large',
  denied: 'it may not be read',
  outside: 'it leads out of the repository',
  'dangling-link': 'it is a link to nothing',
  missing: 'it does not exist',
  folder: 'it is a folder',
  special: 'it is not a regular file',
};

interface ReportFlags {
  strict: boolean;
  'list-files': boolean;
  suggestions?: boolean;
  'only-failing'?: boolean;
}

export interface Outcome {
  output: string;
  /** For stderr. */
  notices: string[];
  exitCode: ExitCode;
}

interface Run extends Pick<ReportOptions, 'command'> {
  report: Report;
  notices: string[];
  /** Targets in which nothing was found to examine. A check of nothing must not pass. */
  emptyTargets: readonly string[];
  /** Whether a part of the work could not be done. */
  isIncomplete: boolean;
}

export function targetsOf(paths: string[]): string[] {
  return (paths.length > 0 ? paths : ['.']).map((path) => resolve(path));
}

export function asksForFixes(flags: FixFlags): boolean {
  return flags.diff || flags.fix || flags['fix-unsafe'];
}

export function rejectDiffFormat({ diff, format }: { diff: boolean; format: string }): void {
  if (diff && format !== 'text') throw new UserError('--diff has only the text format.');
}

export function nameOf(path: string): string {
  return pathFromCwd(path).replace(/^\.$/, 'this folder');
}

export function unreadNotice({ path, fault, excess }: Unreadable, participle: string): string {
  return `${nameOf(path)} was not ${participle}: ${excess ?? FAULTS[fault]}.`;
}

export function failureNotice({ rule, root, error }: RuleFailure): string {
  if (error instanceof LimitExceeded)
    return `The rule ${rule} passed over a part of ${nameOf(root)}: ${error.message}.`;
  return `The rule ${rule} failed on ${nameOf(root)}: ${causeOf(error)}`;
}

export function conclude(run: Run, flags: ReportFlags, reporter: Reporter): Outcome {
  const { command, report, notices, emptyTargets, isIncomplete } = run;
  const gaps = isIncomplete || emptyTargets.length > 0 ? notices : [];
  const output = reporter(
    { ...report, gaps },
    {
      command,
      cwd: process.cwd(),
      colour: useColour(),
      listSuggestions: flags.suggestions ?? true,
      onlyFailing: flags['only-failing'] ?? false,
      listFiles: flags['list-files'],
    },
  );
  const hasFailed = emptyTargets.length > 0 || fails(report, flags.strict);
  return { output, notices, exitCode: isIncomplete ? 2 : hasFailed ? 1 : 0 };
}

export function deliver({ output, notices, exitCode }: Outcome): ExitCode {
  print(output);
  notices.forEach(notify);
  return exitCode;
}

function fails({ findings, checklists = [] }: Report, strict: boolean): boolean {
  return (
    findings.some(({ severity }) => severity === 'error' || (strict && severity === 'warning')) ||
    checklists.some(({ status }) => status === 'BLOCKED' || (strict && status !== 'READY'))
  );
}
