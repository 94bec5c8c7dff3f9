import { REPORTERS } from '../../../audit/reporters/index.ts';
import type { Reporter } from '../../../audit/reporters/reporter.ts';
import { defineCommand } from '../../command.ts';
import { asksForFixes, deliver, type Outcome } from '../../report.ts';
import { FLAGS, rejectConflicts, type AuditFlags } from './flags.ts';
import { auditTargets, inspectorFor } from './inspector.ts';
import { outcomeOf } from './report.ts';
import { watch } from './watch.ts';

export default defineCommand({
  name: 'audit',
  operands: '[path...]',
  summary: 'Checks a project, a plugin, a marketplace, a folder of skills or one file.',
  progress: 'Auditing',
  flags: FLAGS,
  examples: [
    'claire audit',
    'claire audit --diff',
    'claire audit plugins/review --checklist',
    'claire audit --changed origin/main --strict --format github',
  ],
  async run(paths, flags) {
    rejectConflicts(flags);
    const reporter = await REPORTERS[flags.format]();
    if (flags.watch) {
      watch(await inspectorFor(paths, flags), flags, reporter);
      return 0;
    }
    return deliver(await runOnce(paths, flags, reporter));
  },
});

async function runOnce(paths: string[], flags: AuditFlags, reporter: Reporter): Promise<Outcome> {
  const inspect = await inspectorFor(paths, flags);
  if (asksForFixes(flags)) {
    const { fixOrPreview } = await import('../../fix.ts');
    return fixOrPreview(
      { inspect, outcomeOf: (result, fixes) => outcomeOf(result, flags, reporter, fixes) },
      flags,
    );
  }
  if (flags['update-baseline']) {
    const { accept } = await import('./accept.ts');
    return accept(inspect(), auditTargets(paths), flags, reporter);
  }
  return outcomeOf(inspect(), flags, reporter);
}
