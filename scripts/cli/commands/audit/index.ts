import { REPORTERS } from '../../../audit/reporters/index.ts';
import type { Reporter } from '../../../audit/reporters/reporter.ts';
import { defineCommand } from '../../command.ts';
import { deliver, targetsOf, type Outcome } from '../../report.ts';
import { FLAGS, rejectConflicts, type AuditFlags } from './flags.ts';
import { inspectorFor } from './inspector.ts';
import { outcomeOf } from './report.ts';
import { watch } from './watch.ts';

export default defineCommand({
  name: 'audit',
  operands: '[path...]',
  summary: 'Checks a project, a plugin, a marketplace, a folder of skills or one file.',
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
  if (flags.diff || flags.fix || flags['fix-unsafe']) {
    const { fix, preview } = await import('./fix.ts');
    return (flags.diff ? preview : fix)(inspect, flags, reporter);
  }
  if (flags['update-baseline']) {
    const { accept } = await import('./accept.ts');
    return accept(inspect(), targetsOf(paths), flags, reporter);
  }
  return outcomeOf(inspect(), flags, reporter);
}
