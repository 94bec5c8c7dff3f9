import { UserError } from '../../../workspace/user-error.ts';
import type { FlagValues } from '../../command.ts';
import { FIX_FLAGS, rejectDiffFormat, REPORT_FLAGS } from '../../report.ts';

export const DEFAULT_BASELINE = '.claire-baseline.json';

export const FLAGS = {
  user: { type: 'boolean', help: 'Also check your own configuration, in ~/.claude.' },
  checklist: { type: 'boolean', help: 'Hold each component to the bar for publishing.' },
  'only-failing': {
    type: 'boolean',
    help: 'With --checklist: leave out the checks that do not fail.',
  },
  suggestions: { type: 'boolean', help: 'List suggestions, which are otherwise only counted.' },
  ...FIX_FLAGS,
  changed: {
    type: 'string',
    value: 'ref',
    bare: 'HEAD',
    help: 'Only what changed since HEAD, or since leaving this branch.',
  },
  baseline: {
    type: 'string',
    value: 'file',
    bare: DEFAULT_BASELINE,
    help: `Leave out the findings accepted in ${DEFAULT_BASELINE}, or this file.`,
  },
  'update-baseline': {
    type: 'boolean',
    help: 'Accept all present findings, and write the baseline.',
  },
  'pre-commit': {
    type: 'boolean',
    help: 'Leave out the configuration that git ignores, and pass if there is none to examine.',
  },
  watch: { type: 'boolean', help: 'Audit again whenever a file changes.' },
  ...REPORT_FLAGS,
} as const;

export type AuditFlags = FlagValues<typeof FLAGS>;

const CONFLICTS: [keyof AuditFlags, (keyof AuditFlags)[]][] = [
  ['watch', ['fix', 'fix-unsafe', 'diff', 'update-baseline']],
  ['update-baseline', ['fix', 'fix-unsafe', 'diff', 'changed', 'pre-commit']],
];

export function rejectConflicts(flags: AuditFlags): void {
  for (const [name, others] of CONFLICTS) {
    const other = others.find((candidate) => flags[name] && flags[candidate]);
    if (other) throw new UserError(`--${name} and --${other} cannot be used together.`);
  }
  if (flags['only-failing'] && !flags.checklist)
    throw new UserError('--only-failing goes with --checklist.');
  rejectDiffFormat(flags);
}
