import { checklistsOf } from '../../../audit/checklist/checklists.ts';
import type { Finding } from '../../../audit/finding.ts';
import type { Report, Reporter } from '../../../audit/reporters/reporter.ts';
import type { SelectedAudit } from '../../../audit/selection.ts';
import { portablePath } from '../../../workspace/paths.ts';
import type { ExitCode } from '../../command.ts';
import { causeOf, useColour } from '../../output.ts';
import type { AuditFlags } from './flags.ts';

export interface Outcome {
  output: string;
  /** For stderr. */
  notices: string[];
  exitCode: ExitCode;
}

export function outcomeOf(
  result: SelectedAudit,
  flags: AuditFlags,
  reporter: Reporter,
  mended?: Finding[],
): Outcome {
  const report = {
    ...result,
    mended,
    checklists: flags.checklist ? checklistsOf(result) : undefined,
  };
  const output = reporter(report, {
    cwd: process.cwd(),
    colour: useColour(),
    listSuggestions: flags.suggestions,
    onlyFailing: flags['only-failing'],
    listFiles: flags['list-files'],
  });
  const hasFailed = result.emptyTargets.length > 0 || fails(report, flags.strict);
  return {
    output,
    notices: noticesOf(result),
    exitCode: result.failures.length > 0 ? 2 : hasFailed ? 1 : 0,
  };
}

export function noticesOf({ examined, emptyTargets, failures }: SelectedAudit): string[] {
  const nameOf = (path: string): string =>
    portablePath(process.cwd(), path).replace(/^\.$/, 'this folder');
  const isUnchanged = examined.size === 0 && emptyTargets.length === 0;
  return [
    ...(isUnchanged ? ['No Claude Code configuration has changed.'] : []),
    ...emptyTargets.map(
      (target) =>
        `Nothing to examine: found no Claude Code configuration in ${nameOf(target)}, and nothing that runs or imports it.`,
    ),
    ...failures.map(
      ({ rule, root, error }) => `The rule ${rule} failed on ${nameOf(root)}: ${causeOf(error)}`,
    ),
  ];
}

function fails({ findings, checklists = [] }: Report, strict: boolean): boolean {
  return (
    findings.some(({ severity }) => severity === 'error' || (strict && severity === 'warning')) ||
    checklists.some(({ status }) => status === 'BLOCKED' || (strict && status !== 'READY'))
  );
}
